import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import { hashComment, wholeNumber } from '../../syntax/lexemes.js';
import type * as syntax from '../../syntax/parser.js';
import { type Escape, isDigit, isLetter, type Quoting, type Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { HABITS } from './hints.js';

export const TYPES = ['int', 'string', 'void'] as const;

export const KEYWORDS = new Spellings([
  ...(['var', 'implicit', 'fun', ...TYPES] as const),
  ...(['if', 'else', 'while', 'otherwise', 'repeat', 'return'] as const),
]);

/** No rule of the grammar has `=`, `!=`, `[` or `]`. They are tokens so that the parser can say what to write. */
export const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '&', '|', '^', '!', '&&', '||', '<', '<=', '>', '>=', '==', '<>'] as const),
  ...([':=', '(', ')', ',', ';', '=', '!=', '[', ']'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type Parser = syntax.Parser<Kind>;

const INTEGER = /^(?:\d+|0x[\dA-F]+)$/;

const ESCAPES = { n: '\n', t: '\t', '"': '"' };

/** A backslash or a backtick escapes `n`, `t`, `"` and itself, and before anything else stands for itself. */
function readEscape(text: string, offset: number): Escape {
  const mark = text.charAt(offset);
  if (text[offset + 1] === mark) return { length: 2, value: mark };
  const known = tableEscape(ESCAPES, text, offset);
  return known.value === undefined ? { length: 1, value: mark } : known;
}

const STRING: Quoting = {
  quote: '"',
  plain: /[^"\\`\n]+/y,
  escape: readEscape,
  hint: 'the escapes are \\n \\t \\" \\\\',
};

/** Indentation makes no tokens: the parser measures it where a statement starts. */
export function scan(s: Scanner<Kind>, first: string): Token<Kind> {
  if (isLetter(first) && s.match(WORD)) return s.word(KEYWORDS);
  if (isDigit(first)) return wholeNumber(s, INTEGER, numberHint);
  if (first === '"') return s.quoted('string-literal', STRING);
  return hashComment(s, first) ?? s.symbol(SYMBOLS) ?? s.unexpected(HABITS.spelt.get(first)?.hint);
}

function numberHint(text: string): string {
  if (/^0x[\da-f]+$/i.test(text)) return `write ${quote(`0x${text.slice(2).toUpperCase()}`)}`;
  return /^0x/i.test(text) ? 'the hexadecimal digits are 0 to 9 and A to F' : 'a name starts with a letter';
}
