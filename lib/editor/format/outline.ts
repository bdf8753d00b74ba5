// Which words make up each statement. The trees leave out brackets and keywords, so this is learnt by watching the
// language's own grammar at work.
import type { Language } from '../../languages/language.js';
import { parseStrictly } from '../../syntax/parse.js';
import type { Observer, Parser } from '../../syntax/parser.js';
import type { Expectations } from './expectations.js';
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

type Progress = Pick<Parser<string>, 'position'>;

class Outliner implements Observer {
  /** The statement that is being read. */
  parts: Statement = [];
  /** The statements around it, each with those of its open sequence. */
  private readonly outer: { parts: Statement; statements: Statement[] }[] = [];
  private taken = 0;

  constructor(private readonly words: readonly Word[]) {}

  /** Gives the statement the words that the parser has consumed meanwhile. */
  take({ position }: Progress): void {
    for (const word of this.words.slice(this.taken, position)) this.parts.push(word);
    this.taken = position;
  }

  enter(p: Progress): void {
    this.take(p);
    this.outer.push({ parts: this.parts, statements: [] });
  }

  item(p: Progress): void {
    this.take(p);
    this.parts = [];
    this.outer.at(-1)?.statements.push(this.parts);
  }

  leave(p: Progress): void {
    const statements = this.close(p);
    this.parts.push({ statements, isBare: false });
  }

  enterBody(p: Progress): void {
    this.enter(p);
    this.item(p);
  }

  leaveBody(p: Progress): void {
    const statements = this.close(p).filter(({ length }) => length > 0);
    const first = statements[0]?.[0];
    const next = this.words[p.position];
    if (!first && next?.kind === ';') next.role = 'alone';
    this.parts.push(isBody(first) ? first : { statements, isBare: true });
  }

  private close(p: Progress): Statement[] {
    this.take(p);
    const { parts = [], statements = [] } = this.outer.pop() ?? {};
    this.parts = parts;
    return statements;
  }
}

/** Gives nothing for a text with syntax errors. */
export function outline(text: Expectations, language: Language): Outline | undefined {
  const words = wordsOf(text, language);
  const end = words.pop();
  const outliner = new Outliner(words);
  const { outcome, isSound } = parseStrictly(language, text.source, false, outliner);
  if (!end || !isSound) return undefined;
  outliner.take({ position: words.length });
  assignRoles(words, outcome, language.style);
  return { program: outliner.parts, end };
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
