// What the languages' tables of hints share.

import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import type { Token } from './token.js';

/** Builds a table from rows whose keys are words with spaces between them. */
export function hintsByWord(rows: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(rows).flatMap(([words, hint]) => words.split(' ').map((word) => [word, hint])));
}

/** Rows for the ways in which other languages write the logical operators. */
export const LOGIC_WORDS = { and: 'write `&&`', or: 'write `||`' };
export const LOGIC_CHARACTERS = {
  '&': '"and" is `&&`; there are no bitwise operators or addresses',
  '|': '"or" is `||`; there are no bitwise operators',
};

export const COMPARE = 'compare with `==`';

/** The arguments of an `error` for a word that stands in place of a keyword. */
export function notAKeyword(word: Span, text: string, hint: string | undefined): Parameters<Reporter['error']> {
  return ['misspelled-keyword', word, `${quote(text)} is not a keyword`, { hint }];
}

/** The arguments of an `error` for a keyword that continues or ends a statement that is not open. */
export function unmatchedKeyword(keyword: Token, owner: string, hint?: string): Parameters<Reporter['error']> {
  return ['unmatched-keyword', keyword, `this ${quote(keyword.text)} has no ${quote(owner)} to belong to`, { hint }];
}
