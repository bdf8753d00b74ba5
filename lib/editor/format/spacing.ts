// Whether two words on one line have a space between them.
import type { Language } from '../../languages/language.js';
import { SILENT } from '../../source/silent.js';
import { CLOSERS, OPENERS, SEPARATORS, type Word } from './words.js';

export function isInfix({ kind, role }: Word, { style }: Language): boolean {
  return role !== 'prefix' && style.operators.has(kind);
}

export function touches(left: Word, right: Word, language: Language): boolean {
  if (right.role === 'alone') return false;
  if (OPENERS.has(left.kind)) return true;
  if (CLOSERS.has(right.kind) || SEPARATORS.has(right.kind)) return true;
  if (isInfix(left, language) || isInfix(right, language)) return false;
  // Whether `--x` was meant as two signs is for its author to see.
  if (left.role === 'prefix') return left.kind !== right.kind || left.kind === '!' || left.end === right.start;
  if (right.role === 'suffix') return true;
  const { touchBefore, touchAfter } = language.style;
  const isWanted = right.kind === '.' || touchBefore?.includes(right.kind) || touchAfter?.includes(left.kind);
  return isWanted === true && !merge(left, right, language);
}

/** Whether a lexer would read the two otherwise without a space, as it would `1 .length`. */
function merge(left: Word, right: Word, language: Language): boolean {
  return language.lexer(left.text + right.text, SILENT).next().text !== left.text;
}
