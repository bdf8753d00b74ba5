import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import { hashComment, wholeNumber } from '../../syntax/lexemes.js';
import type * as syntax from '../../syntax/parser.js';
import { isDigit, isLetter, type Quoting, type Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { HABITS } from './hints.js';

export const KEYWORDS = new Spellings([
  'function',
  'func',
  'int',
  'if',
  'elif',
  'else',
  'while',
  'return',
  'cin',
  'cout',
] as const);

/** No rule of the grammar has `!=`. It is a token so that the parser can say what to write. */
export const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '**', '==', '<', '<=', '>', '>=', '&&', '||', '!='] as const),
  ...(['=', '<<', '>>', '(', ')', '[', ']', '{', '}', ',', ';', '.', ':', '::'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type Parser = syntax.Parser<Kind>;

const INTEGER = /^\d+$/;
const QUOTED_COMMENT = /#"[^\n]*"/y;

const ESCAPES = { n: '\n', t: '\t', '"': '"', '\\': '\\' };
const STRING: Quoting = {
  quote: '"',
  plain: /[^"\\\n]+/y,
  escape: (text, offset) => tableEscape(ESCAPES, text, offset),
  hint: 'the escapes are \\n \\t \\" \\\\',
};

export function scan(s: Scanner<Kind>, first: string): Token<Kind> {
  if (isLetter(first) || first === '_') return name(s);
  if (isDigit(first))
    return wholeNumber(s, INTEGER, () => 'a number is decimal digits, and a name starts with a letter');
  if (first === '"') return s.quoted('string-literal', STRING);
  if (first === '#' && s.match(QUOTED_COMMENT)) return s.token('comment');
  return hashComment(s, first) ?? s.symbol(SYMBOLS) ?? s.unexpected(HABITS.spelt.get(first)?.hint);
}

/** A name with `_` is passed on as a name, which spares follow-on errors. */
function name(s: Scanner<Kind>): Token<Kind> {
  s.match(WORD);
  const token = s.word(KEYWORDS);
  if (token.text.includes('_') && s.isFirst(token.text)) {
    const joined = token.text.replace(/^_+/, '').replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
    s.report.error('invalid-name', token, `${quote(token.text)} has a \`_\`, but a name is letters and digits`, {
      hint: isLetter(joined.charAt(0)) ? `write ${quote(joined)}` : undefined,
    });
  }
  return token;
}
