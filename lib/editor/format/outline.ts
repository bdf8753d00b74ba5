// Which words make up each statement. The trees leave out brackets and keywords, so this is learnt by watching the
// language's own grammar at work.
import type { Language } from '../../languages/language.js';
import type { SourceFile } from '../../source/source-file.js';
import { SyntaxFailure } from '../../syntax/failure.js';
import { Findings } from '../../syntax/findings.js';
import { Indentation } from '../../syntax/indentation.js';
import { Parser, type Rule } from '../../syntax/parser.js';
import { attempt } from '../../syntax/syntax.js';
import type { Token } from '../../syntax/token.js';
import { assignRoles } from './roles.js';
import { type Word, wordsOf } from './words.js';

/** A statement, a declaration or the whole program: its own words, and the bodies between them. */
export type Statement = (Word | Body)[];

export interface Body {
  readonly statements: readonly Statement[];
  /** It is one statement or none, where the grammar wants no list. */
  readonly isBare: boolean;
}

export interface Outline {
  readonly program: Statement;
  /** The end of the file, which carries the last comments. */
  readonly end: Word;
}

export function isBody(part: Word | Body | undefined): part is Body {
  return part !== undefined && 'statements' in part;
}

class Outliner extends Parser<string> {
  /** The statement that is being read. */
  parts: Statement = [];

  constructor(
    private readonly words: readonly Word[],
    end: Word,
    source: SourceFile,
  ) {
    let count = 0;
    super({ next: () => words[count++] ?? end }, { source, indentation: new Indentation(source), needsMain: false });
  }

  override advance(): Token {
    const word = this.words[this.position];
    if (word) this.parts.push(word);
    return super.advance();
  }

  override nested<T>(what: 'blocks' | 'expressions', rule: Rule<string, T>): T {
    const outer = this.parts;
    if (what === 'blocks') this.parts = [];
    const parsed = super.nested(what, rule);
    if (what === 'blocks') this.endBody(outer);
    return parsed;
  }

  private endBody(outer: Statement): void {
    const [first] = this.parts;
    const next = this.words[this.position];
    if (!first && next?.kind === ';') next.role = 'alone';
    outer.push(isBody(first) ? first : { statements: first ? [this.parts] : [], isBare: true });
    this.parts = outer;
  }

  override sequence<T>(ends: Rule<string, boolean>, item: Rule<string, T | undefined>): T[] {
    const outer = this.parts;
    const statements: Statement[] = [];
    outer.push({ statements, isBare: false });
    // An item follows whenever the list does not end. Wrapping `item` instead would cost stack at each level.
    const items = super.sequence(() => {
      if (ends(this)) return true;
      this.parts = [];
      statements.push(this.parts);
      return false;
    }, item);
    this.parts = outer;
    return items;
  }
}

/** Gives nothing for a text with syntax errors. */
export function outline(source: SourceFile, language: Language): Outline | undefined {
  const lexing = new Findings('lex');
  const words = wordsOf(source, language, lexing);
  const end = words.pop();
  if (!end || lexing.counts.error > 0) return undefined;
  const p = new Outliner(words, end, source);
  const ast = attempt(language, p);
  if (ast instanceof SyntaxFailure || p.findings.counts.error > 0) return undefined;
  assignRoles(words, ast, language.style);
  return { program: p.parts, end };
}

/** Whether two texts have the same words and comments, in the same statements and bodies. */
export function isSameOutline(a: Outline, b: Outline): boolean {
  return isSameStatement([...a.program, a.end], [...b.program, b.end]);
}

function isSameStatement(a: Statement, b: Statement): boolean {
  return areSame(a, b, (x, y) => {
    if (isBody(x) || isBody(y)) return isBody(x) && isBody(y) && areSame(x.statements, y.statements, isSameStatement);
    return x.kind === y.kind && x.text === y.text && areSame(x.comments, y.comments, (c, d) => c.text === d.text);
  });
}

function areSame<T>(a: readonly T[], b: readonly T[], isSame: (x: T, y: T) => boolean): boolean {
  return a.length === b.length && a.every((x, n) => b[n] !== undefined && isSame(x, b[n]));
}
