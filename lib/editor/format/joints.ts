// What stands between two words of one statement: nothing, a space, a place to break the line, or comments.
import { builders } from 'prettier/doc';
import { CLOSERS, type Comment, isForced, OPENERS, partComments, SEPARATORS, type Word } from './words.js';

const { hardline } = builders;
export type Doc = builders.Doc;

/** Follows a comment, so that the printer cannot trim its last spaces. No source text has this character. */
export const GUARD = '\r';

/** Ends the line, and keeps a blank line. */
export function lineBreak({ breaks }: { readonly breaks: number }): Doc {
  return breaks > 1 ? [hardline, hardline] : hardline;
}

/** Comments that stay with the code before them, or on their own lines, as they were written. */
export function trailing(comments: readonly Comment[], first = ' '): Doc {
  return comments.map((comment, n) => [
    comment.breaks > 0 ? lineBreak(comment) : n === 0 ? first : ' ',
    comment.text,
    GUARD,
  ]);
}

export function labelled(labels: readonly Comment[]): Doc {
  return labels.map(({ text }) => `${text} `);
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
    return trailing(word.comments, OPENERS.has(before.kind) && word.kind !== ';' ? '' : ' ');
  }
  return [plain === '' && !OPENERS.has(before.kind) ? ' ' : plain, labelled(labels)];
}
