import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import type * as syntax from '../../syntax/parser.js';
import { isDigit, type Quoting, type Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { HABITS } from './hints.js';

export const KEYWORDS = new Spellings([
  ...(['Var', 'Function', 'Parameter', 'Body', 'EndBody', 'True', 'False'] as const),
  ...(['If', 'Then', 'ElseIf', 'Else', 'EndIf', 'For', 'EndFor', 'While', 'EndWhile', 'Do', 'EndDo'] as const),
  ...(['Break', 'Continue', 'Return'] as const),
]);

export const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '\\', '%', '==', '!=', '<', '>', '<=', '>='] as const),
  ...(['+.', '-.', '*.', '\\.', '=/=', '<.', '>.', '<=.', '>=.'] as const),
  ...(['!', '&&', '||', '=', '(', ')', '[', ']', '{', '}', ':', '.', ',', ';'] as const),
]);

export type Keyword = (typeof KEYWORDS.all)[number];
export type Kind = Keyword | (typeof SYMBOLS.all)[number];
export type Parser = syntax.Parser<Kind>;

const FLOAT = /\d+(?:\.\d*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/y;
const INTEGER = /0[xX][1-9A-F][\dA-F]*|0[oO][1-7][0-7]*|[1-9]\d*|0/y;

const AFTER_BACKSLASH = { b: '\b', f: '\f', r: '\r', n: '\n', t: '\t', "'": "'", '\\': '\\' };
const AFTER_QUOTE = { '"': '"' };
const STRING: Quoting = {
  quote: '"',
  plain: /[^"'\\\n]+/y,
  escape: (text, offset) => tableEscape(text[offset] === "'" ? AFTER_QUOTE : AFTER_BACKSLASH, text, offset),
  hint: `write \\' for a single quote and '" for a double one; the other escapes are \\b \\f \\r \\n \\t \\\\`,
};

/** Takes the longest match and knows no word boundaries, as the course's lexers do: `Iff` is `If` and `f`. */
export function scan(s: Scanner<Kind>, first: string): Token<Kind> {
  if (first >= 'a' && first <= 'z' && s.match(WORD)) return s.token('identifier');
  if (first >= 'A' && first <= 'Z') return s.symbol(KEYWORDS) ?? capitalisedName(s);
  if (isDigit(first)) return number(s);
  if (first === '"') return s.quoted('string-literal', STRING);
  if (first === '*' && s.lookingAt('**')) return s.blockComment('**', '**');
  return s.symbol(SYMBOLS) ?? s.unexpected(HABITS.spelt.get(first)?.hint);
}

function number(s: Scanner<Kind>): Token<Kind> {
  if (s.match(FLOAT)) return s.token('float-literal');
  s.match(INTEGER);
  return s.token('int-literal');
}

/** Reports a word that starts no token, and passes it on as the name that it was probably meant to be. */
export function capitalisedName(s: Scanner<Kind>): Token<Kind> {
  s.match(WORD);
  const name = s.token('identifier');
  s.report.error('invalid-name', name, `${quote(name.text)} is neither a keyword nor a name`, {
    hint: 'a name starts with a lower-case letter',
  });
  return name;
}
