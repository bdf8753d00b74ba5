import { fix } from '../../source/problems.js';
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
  ...([':=', '(', ')', ',', ';', '?', ':', '=', '!=', '[', ']'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type Parser = syntax.Parser<Kind>;

const INTEGER = /^(?:\d+|0x[\dA-F]+)$/;

const QUOTE_AHEAD = /[^"\n]*"/y;
const ESCAPES = { n: '\n', t: '\t', '"': '"' };

/**
 * A backslash or a backtick escapes `n`, `t`, `"` and itself. Before anything else it stands for itself, and so it does
 * before the last `"` of its line, which the string needs.
 */
function readEscape(text: string, offset: number): Escape {
  const mark = text.charAt(offset);
  if (text[offset + 1] === mark) return { length: 2, value: mark };
  const known = tableEscape(ESCAPES, text, offset);
  QUOTE_AHEAD.lastIndex = offset + 2;
  return known.value === undefined || (known.value === '"' && !QUOTE_AHEAD.test(text))
    ? { length: 1, value: mark }
    : known;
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
  if (isDigit(first)) return number(s);
  if (first === '"') return string(s);
  return hashComment(s, first) ?? s.symbol(SYMBOLS) ?? s.unexpected(HABITS.spelt.get(first)?.hint);
}

function number(s: Scanner<Kind>): Token<Kind> {
  const token = wholeNumber(s, INTEGER, numberHint);
  if (token.text.startsWith('0') && /^0[0-7]*[89]\d*$/.test(token.text)) {
    const decimal = token.text.replace(/^0+/, '');
    s.report.warning(
      'not-octal',
      token,
      `${quote(token.text)} starts as an octal number does, but has an 8 or a 9, so it is decimal`,
      {
        hint: `write ${quote(decimal)}`,
        fixes: [fix(`write ${quote(decimal)}`, token, decimal)],
      },
    );
  }
  return token;
}

function string(s: Scanner<Kind>): Token<Kind> {
  const token = s.quoted('string-literal', STRING);
  if (!token.text.includes('`')) return token;
  for (let start = token.start; start < token.end; start++) {
    const mark = s.text.charAt(start);
    if ((mark !== '`' && mark !== '\\') || readEscape(s.text, start).length === 1) continue;
    const second = s.text.charAt(++start);
    if (mark !== '`' || !s.isFirst('`')) continue;
    s.report.warning(
      'backtick-escape',
      { start: start - 1, end: start + 1 },
      `this backtick escapes the ${second === '`' ? 'next one' : quote(second)}, as a backslash would`,
      {
        hint: "the course's compilers read it so, but the specification has only backslashes; a plain backtick is written twice",
      },
    );
  }
  return token;
}

function numberHint(text: string): string {
  if (/^0x[\da-f]+$/i.test(text)) return `write ${quote(`0x${text.slice(2).toUpperCase()}`)}`;
  return /^0x/i.test(text) ? 'the hexadecimal digits are 0 to 9 and A to F' : 'a name starts with a letter';
}
