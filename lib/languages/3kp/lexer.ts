import { cNumber, cTextOrComment } from '../../syntax/lexemes.js';
import type * as syntax from '../../syntax/parser.js';
import { isLetter, type Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { HABITS } from './hints.js';

export const TYPES = ['int', 'double', 'bool', 'char'] as const;

export const KEYWORDS = new Spellings([
  ...TYPES,
  ...(['if', 'for', 'while', 'repeat', 'switch', 'break', 'continue', 'return', 'write', 'read'] as const),
  ...(['program', 'then', 'else', 'to', 'down', 'do', 'until', 'of', 'case', 'end', 'in', 'true', 'false'] as const),
]);

export const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '==', '!=', '&&', '||', '='] as const),
  ...(['(', ')', '[', ']', '{', '}', ',', ';', ':', '.', '..'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type Parser = syntax.Parser<Kind>;
export type TypeName = (typeof TYPES)[number];

export function isTypeName(kind: string): kind is TypeName {
  return TYPES.some((type) => type === kind);
}

export function scan(s: Scanner<Kind>, first: string): Token<Kind> {
  if ((isLetter(first) || first === '_') && s.match(WORD)) return s.word(KEYWORDS);
  return (
    cNumber(s, first) ??
    cTextOrComment(s, first, '`#include` or `#define`') ??
    s.symbol(SYMBOLS) ??
    s.unexpected(HABITS.spelt.get(first)?.hint)
  );
}
