// The tokens as the formatter sees them: each with the comments and line breaks that stand before it.
import type { Language } from '../../languages/language.js';
import type { SourceFile } from '../../source/source-file.js';
import type { LexerReporter } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';

/** How many lines further down than the token or comment before it something starts. Over 1 is a blank line. */
interface Placed {
  readonly breaks: number;
}

export interface Comment extends Placed {
  readonly text: string;
  readonly start: number;
  /** It has a closing mark, so code may follow it on its line. */
  readonly isClosed: boolean;
}

export interface Word extends Token, Placed {
  readonly comments: readonly Comment[];
  /** A sign or a `!` before its operand, which only the tree can tell. */
  isPrefix: boolean;
}

const NONE: readonly Comment[] = [];

/** The last word is the end of the file. */
export function wordsOf(source: SourceFile, language: Language, report: LexerReporter): Word[] {
  const lexer = language.lexer(source.text, report);
  const opening = language.recovery.comment?.[0];
  const words: Word[] = [];
  let comments: Comment[] | undefined;
  let line = 0;
  while (words.at(-1)?.kind !== 'end-of-file') {
    const { kind, text, value, start, end } = lexer.next();
    const breaks = source.lineOf(start) - line;
    line = source.lineOf(end);
    if (kind === 'comment') {
      comments ??= [];
      comments.push({ text, start, breaks, isClosed: opening !== undefined && text.startsWith(opening) });
    } else {
      words.push({ kind, text, value, start, end, breaks, comments: comments ?? NONE, isPrefix: false });
      comments = undefined;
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
