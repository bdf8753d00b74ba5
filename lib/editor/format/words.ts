// The tokens as the formatter sees them: each with the comments and line breaks that stand before it.
import type { Language } from '../../languages/language.js';
import type { Token } from '../../syntax/token.js';
import type { Expectations } from './expectations.js';

/** How many lines further down than the token or comment before it something starts. Over 1 is a blank line. */
interface Placed {
  readonly breaks: number;
}

export interface Comment extends Placed {
  readonly text: string;
  readonly start: number;
  /** It has a closing mark and is no test's expectation, so code may follow it on its line. */
  readonly isClosed: boolean;
}

export interface Word extends Token, Placed {
  readonly comments: readonly Comment[];
  /** It must stay on the line of the word before it, since a test expects something of that line. */
  readonly isHeld: boolean;
  /**
   * What its kind does not tell: a `prefix` is a sign or a `!` before its operand, a `suffix` opens the brackets of a
   * call or an index, and a `;` is `alone` where it follows an empty body.
   */
  role: 'prefix' | 'suffix' | 'alone' | undefined;
}

export const OPENERS = new Set(['(', '[', '{']);
export const CLOSERS = new Set([')', ']', '}']);
export const SEPARATORS = new Set([',', ';']);

const NONE: readonly Comment[] = [];

/** The last word is the end of the file. */
export function wordsOf({ source, tokens, whole, final }: Expectations, language: Language): Word[] {
  const opening = language.recovery.comment?.[0];
  const words: Word[] = [];
  let comments: Comment[] | undefined;
  let [line, wordLine] = [0, 0];
  for (const { kind, text, value, start, end } of tokens) {
    const first = source.lineOf(start);
    const breaks = first - line;
    line = source.lineOf(end);
    if (kind === 'comment') {
      const isClosed = opening !== undefined && text.startsWith(opening) && !final.has(start);
      comments ??= [];
      comments.push({ text, start, breaks, isClosed });
    } else {
      const isHeld = first === wordLine && whole.has(first);
      words.push({ kind, text, value, start, end, breaks, comments: comments ?? NONE, isHeld, role: undefined });
      comments = undefined;
      wordLine = line;
    }
  }
  return words;
}

/** Whether the word is on the line where the word before it ends. */
export function staysOnLine({ breaks, comments }: Word): boolean {
  return breaks === 0 && comments.every((comment) => comment.breaks === 0);
}

/**
 * Parts the comments before a word into those that stand apart from it, and those that label it, as the name does in
 * `f(/* size *\/ 3)`.
 */
export function partComments({ comments, breaks }: Word): [apart: readonly Comment[], labels: readonly Comment[]] {
  const isApart = ({ isClosed, text }: Comment, n: number) =>
    !isClosed || text.includes('\n') || (comments[n + 1]?.breaks ?? breaks) > 0;
  const count = comments.findLastIndex(isApart) + 1;
  return [comments.slice(0, count), comments.slice(count)];
}

/** Whether comments end the line before the word. */
export function isForced(word: Word): boolean {
  // A list that is too long gets a line break before its end, which must not count as its author's in a second run.
  if (CLOSERS.has(word.kind)) return word.comments.some(({ isClosed, breaks }) => !isClosed || breaks > 0);
  // A language may let a comment be a statement, with a `;` of its own.
  if (word.kind === ';' && word.breaks === 0) return false;
  return word.comments.length > 0 && partComments(word)[0].length > 0;
}
