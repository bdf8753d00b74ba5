// Keeps a test passing. Its comments expect diagnostics by line, so such a line is never split, and a comment that names
// a line by its number gets the new one.
import type { Language } from '../../languages/language.js';
import { analyze } from '../../pipeline/front-end.js';
import { applyEdits } from '../../source/edits.js';
import { SILENT } from '../../source/silent.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { drain, type Token, tokenFrom } from '../../syntax/token.js';
import { expectationIn } from '../expectations.js';

const LINE_END = /[ \t]*(?:\n|$)/y;

interface Expected {
  readonly code: string;
  readonly line: number;
  /** Of the line's number, where the comment gives one. */
  readonly number: Span | undefined;
}

export class Expectations {
  /** The lines whose tokens must stay together. */
  readonly whole = new Set<number>();
  /** The starts of the comments that must go on ending their lines. */
  readonly final = new Set<number>();
  private readonly diagnostics: Expected[] = [];
  /** With the comments, and the end of the file. */
  readonly tokens: readonly Token[];

  constructor(
    readonly source: SourceFile,
    private readonly language: Language,
  ) {
    const lexer = language.lexer(source.text, SILENT);
    this.tokens = [...drain(lexer), lexer.next()];
    for (const token of this.tokens) if (token.kind === 'comment') this.read(token);
  }

  /** The formatted text, with the numbers that the lines have there. */
  renumber(formatted: Expectations): string {
    const edits = this.diagnostics.flatMap(({ line }, n) => {
      const number = formatted.diagnostics[n]?.number;
      const first = tokenFrom(this.tokens, this.source.lineStart(line));
      const [old, moved] = [this.tokens[first], formatted.tokens[first]];
      if (!number || !old || !moved || this.source.lineOf(old.start) !== line) return [];
      const now = formatted.source.lineOf(moved.start);
      return now === line ? [] : { ...number, text: String(now) };
    });
    return applyEdits(formatted.source.text, edits);
  }

  /** Whether the formatted text meets all that this one does. It cannot where a warning is about the layout itself. */
  holdIn(formatted: Expectations): boolean {
    if (formatted === this || this.diagnostics.length === 0) return true;
    const met = formatted.met();
    return this.met().every((was, n) => !was || met[n]);
  }

  private met(): boolean[] {
    const { problems } = analyze(this.source, this.language, { needsMain: true });
    const found = new Set(problems.diagnostics().map(({ start, code }) => `${start.line} ${code}`));
    return this.diagnostics.map(({ line, code }) => found.has(`${line} ${code}`));
  }

  private read(comment: Token): void {
    const { source } = this;
    let start = comment.start;
    for (const text of comment.text.split('\n')) {
      const [expectation, end] = [expectationIn(text), start + text.length];
      LINE_END.lastIndex = end;
      const endsLine = LINE_END.test(source.text);
      // With code after it, it is no expectation, and must not become one.
      if (expectation && !endsLine) this.whole.add(source.lineOf(start));
      if (expectation && endsLine) {
        if (end === comment.end) this.final.add(comment.start);
        for (const { code, named } of expectation.codes) {
          const line = named?.line ?? source.lineOf(start);
          this.whole.add(line);
          this.diagnostics.push({
            code,
            line,
            number: named && { start: start + named.start, end: start + named.end },
          });
        }
      }
      start = end + 1;
    }
  }
}
