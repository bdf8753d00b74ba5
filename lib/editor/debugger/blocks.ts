// The blocks of a program's text, in any language, from the formatter's outline of it.
import type { SourceBlock } from '../../javascript/stepping/block-ends.js';
import type { Language } from '../../languages/language.js';
import type { SourceFile } from '../../source/source-file.js';
import { Expectations } from '../format/expectations.js';
import { type Body, isBody, outline, type Statement } from '../format/outline.js';
import type { Word } from '../format/words.js';

/** A word, and its place in its statement. */
export interface Part {
  readonly word: Word;
  /** Where its run of words starts: at the start of the statement, or after a block. */
  readonly from: number;
  /** A block ends just before it. */
  readonly follows: boolean;
  /** A block starts just after it. */
  readonly opens: boolean;
}

export class Blocks {
  /** For each word of a heading, by its place, the block that follows. */
  readonly after = new Map<number, SourceBlock>();
  readonly closers = new Set<number>();
  /** In the order of the text. */
  readonly parts: Part[] = [];

  constructor(source: SourceFile, language: Language) {
    this.statement(outline(new Expectations(source, language), language)?.program ?? []);
  }

  private statement(parts: Statement): void {
    const lastBody = parts.findLastIndex(isBody);
    const [final, ending] = [parts[lastBody], parts[lastBody + 1]];
    /** A keyword such as `EndIf` closes all the blocks of its statement. */
    const keyword = isBody(final) && !final.isBare && !isBody(ending) ? ending?.start : undefined;
    let heading: Word[] = [];
    let latest: { -readonly [Key in keyof SourceBlock]: SourceBlock[Key] } | undefined;
    for (const [n, part] of parts.entries()) {
      const [before, after] = [parts[n - 1], parts[n + 1]];
      if (!isBody(part)) {
        heading.push(part);
        const from = heading[0]?.start ?? part.start;
        this.parts.push({ word: part, from, follows: isBody(before), opens: isBody(after) });
        continue;
      }
      const start = this.end;
      for (const statement of part.statements) this.statement(statement);
      const brace = !isBody(after) && after?.kind === '}' && !part.isBare ? after.start : undefined;
      const block = { start, end: this.end, closer: brace ?? keyword, next: undefined, ...this.braced(part) };
      if (block.closer !== undefined) this.closers.add(block.closer);
      // Declarations and statements may be two lists of one block.
      if (latest && isBody(before)) Object.assign(latest, { end: block.end, closer: block.closer });
      else {
        if (latest) latest.next = block;
        latest = block;
        for (const word of heading) this.after.set(word.start, block);
      }
      heading = [];
    }
  }

  /** Where the grammar takes one statement for a body, that may be a block. */
  private braced({ isBare, statements: [only] }: Body): Pick<SourceBlock, 'start' | 'end' | 'closer'> | undefined {
    const first = isBare ? only?.[0] : undefined;
    const inner = first && !isBody(first) && first.kind === '{' ? this.after.get(first.start) : undefined;
    return inner && { start: inner.start, end: inner.end, closer: inner.closer };
  }

  /** Of the words that have been visited. */
  private get end(): number {
    return this.parts.at(-1)?.word.end ?? 0;
  }
}
