// What stands between two words of one statement: nothing, a space, a place to break the line, or comments.
import { builders } from 'prettier/doc';
import { CLOSERS, OPENERS, SEPARATORS } from './spacing.js';
import { type Comment, partComments, type Word } from './words.js';

const { hardline } = builders;
export type Doc = builders.Doc;

/** Follows a comment, so that the printer cannot trim its last spaces. No source text has this character. */
export const GUARD = '\r';

/** Ends the line, and keeps a blank line. */
export function lineBreak({ breaks }: { readonly breaks: number }): Doc {
  return breaks > 1 ? [hardline, hardline] : hardline;
}

/** Comments that stay with the code before them, or on their own lines, as they were written. */
export function trailing(comments: readonly Comment[]): Doc {
  return comments.map((comment) => [comment.breaks > 0 ? lineBreak(comment) : ' ', comment.text, GUARD]);
}

export function labelled(labels: readonly Comment[]): Doc {
  return labels.map(({ text }) => `${text} `);
}

/** Whether comments end the line before the word. */
export function isForced(word: Word): boolean {
  const last = partComments(word)[0].at(-1);
  if (!last) return false;
  // A language may let a comment be a statement, with a `;` of its own.
  if (word.kind === ';' && word.breaks === 0) return false;
  // A list that is too long gets a line break before its end, which must not count as its author's in a second run.
  return !CLOSERS.has(word.kind) || word.comments.some(({ isClosed, breaks }) => !isClosed || breaks > 0);
}

/** The comments before `word`, and the white space that would be `plain` without them. */
export function joint(before: Word, word: Word, plain: Doc): Doc {
  if (word.comments.length === 0) return plain;
  const [apart, labels] = partComments(word);
  if (isForced(word)) {
    const next = labels[0] ?? word;
    return [trailing(apart), lineBreak(next), labelled(labels)];
  }
  if (CLOSERS.has(word.kind) || SEPARATORS.has(word.kind)) {
    return word.comments.map(({ text }, n) => (n === 0 && OPENERS.has(before.kind) ? text : ` ${text}`));
  }
  return [plain === '' && !OPENERS.has(before.kind) ? ' ' : plain, labelled(labels)];
}
