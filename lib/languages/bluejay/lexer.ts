import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import { PlainScanner } from '../../syntax/plain-scanner.js';
import { type Escape, isDigit, isLetter, type Quoting, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { CHARACTER_HINTS } from './hints.js';

const KEYWORDS = new Spellings([
  ...(['var', 'implicit', 'fun', 'int', 'string', 'void'] as const),
  ...(['if', 'else', 'while', 'otherwise', 'repeat', 'return'] as const),
]);

/** No rule of the grammar has `=`, `!=`, `[` or `]`. They are tokens so that the parser can say what to write. */
const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '&', '|', '^', '!', '&&', '||', '<', '<=', '>', '>=', '==', '<>'] as const),
  ...([':=', '(', ')', ',', ';', '=', '!=', '[', ']'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];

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
export class Lexer extends PlainScanner<Kind> {
  protected scan(first: string): Token<Kind> {
    if (isLetter(first) && this.match(WORD)) return this.word(KEYWORDS);
    if (isDigit(first)) return this.integer(INTEGER, numberHint);
    if (first === '"') return this.quoted('string-literal', STRING);
    return this.comment(first) ?? this.symbol(SYMBOLS) ?? this.unexpected(CHARACTER_HINTS[first]);
  }
}

function numberHint(text: string): string {
  if (/^0x[\da-f]+$/i.test(text)) return `write ${quote(`0x${text.slice(2).toUpperCase()}`)}`;
  return /^0x/i.test(text) ? 'the hexadecimal digits are 0 to 9 and A to F' : 'a name starts with a letter';
}
