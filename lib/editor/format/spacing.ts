// Whether two words on one line have a space between them.
import type { Language } from '../../languages/language.js';
import { SILENT } from '../../source/silent.js';
import type { Word } from './words.js';

export const OPENERS = new Set(['(', '[', '{']);
export const CLOSERS = new Set([')', ']', '}']);
export const SEPARATORS = new Set([',', ';']);

export function isInfix({ kind, isPrefix }: Word, { style }: Language): boolean {
  return !isPrefix && style.operators.has(kind);
}

/** Whether a bracket belongs to the word before it, as those of a call or an index do. */
export function isSuffix(before: Word, bracket: Word, { style }: Language): boolean {
  if (bracket.kind === '(') return before.kind === 'identifier' || style.called?.includes(before.kind) === true;
  return (
    bracket.kind === '[' && (CLOSERS.has(before.kind) || (/^[\w"']/.test(before.text) && before.kind !== 'return'))
  );
}

export function touches(left: Word, right: Word, language: Language): boolean {
  if (OPENERS.has(left.kind)) return true;
  if (CLOSERS.has(right.kind) || SEPARATORS.has(right.kind)) return true;
  if (isInfix(left, language) || isInfix(right, language)) return false;
  // Whether `--x` was meant as two signs is for its author to see.
  if (left.isPrefix) return left.kind !== right.kind || left.kind === '!' || left.end === right.start;
  if (isSuffix(left, right, language)) return true;
  const { touchBefore, touchAfter } = language.style;
  const isWanted = right.kind === '.' || touchBefore?.includes(right.kind) || touchAfter?.includes(left.kind);
  return isWanted === true && !merge(left, right, language);
}

/** Whether a lexer would read the two otherwise without a space, as it would `1 .length`. */
function merge(left: Word, right: Word, language: Language): boolean {
  return language.lexer(left.text + right.text, SILENT).next().text !== left.text;
}
