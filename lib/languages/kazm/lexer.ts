import { cNumber, cTextOrComment } from '../../syntax/lexemes.js';
import type * as syntax from '../../syntax/parser.js';
import { isLetter, type Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { HABITS } from './hints.js';

export const TYPES = ['int', 'double', 'void', 'bool', 'char', 'String'] as const;

export const KEYWORDS = new Spellings([
  ...([...TYPES, 'tuple', 'class', 'me', 'true', 'false'] as const),
  ...(['if', 'else', 'for', 'while', 'break', 'return'] as const),
]);

export const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '=', '+=', '-=', '*=', '/=', '%='] as const),
  ...(['==', '!=', '<', '>', '<=', '>=', '&&', '||', '!'] as const),
  ...(['(', ')', '[', ']', '{', '}', '.', ',', ';', '~'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number] | '++' | '--' | '#include' | 'header';
export type Parser = syntax.Parser<Kind>;

const NUMBER_HINT = 'a number is decimal and has no suffix, and a name cannot start with a digit';
const INCLUDE = /#[ \t]*include\b/y;
const HEADER = /(?<=#[ \t]*include[ \t]*)(?:<[^<>\n]*>|"[^"\n]*")/y;
const SPACE_OR_COMMENT = /\s+|\/\/[^\n]*|\/\*.*?(?:\*\/|$)/sy;

export function scan(s: Scanner<Kind>, first: string): Token<Kind> {
  if ((isLetter(first) || first === '_') && s.match(WORD)) return s.word(KEYWORDS);
  if (first === '#' && s.match(INCLUDE)) return s.token('#include');
  if ((first === '<' || first === '"') && s.match(HEADER)) return s.token('header');
  const number = cNumber(s, first);
  if (number) return s.match(WORD) ? s.invalidNumber(NUMBER_HINT) : number;
  return (
    cTextOrComment(s, first, '`#define`') ??
    (first === '+' || first === '-' ? postfix(s, first === '+' ? '++' : '--') : undefined) ??
    s.symbol(SYMBOLS) ??
    s.unexpected(HABITS.spelt.get(first)?.hint)
  );
}

/** `++` and `--` are operators only before `)`, `;` or `,`, so that `x--1` is a subtraction. */
function postfix(s: Scanner<Kind>, operator: '++' | '--'): Token<Kind> | undefined {
  if (!s.lookingAt(operator)) return undefined;
  s.offset += 2;
  while (s.match(SPACE_OR_COMMENT));
  const ends = s.lookingAt(')') || s.lookingAt(';') || s.lookingAt(',');
  s.offset = s.start + (ends ? 2 : 0);
  return ends ? s.token(operator) : undefined;
}
