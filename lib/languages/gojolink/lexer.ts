import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import { Once } from '../../syntax/once.js';
import { PlainScanner } from '../../syntax/plain-scanner.js';
import { isDigit, isLetter, type Quoting, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { CHARACTER_HINTS } from './hints.js';

const KEYWORDS = new Spellings([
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
const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '**', '==', '<', '<=', '>', '>=', '&&', '||', '!='] as const),
  ...(['=', '<<', '>>', '(', ')', '[', ']', '{', '}', ',', ';', '.', ':', '::'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];

const INTEGER = /^\d+$/;
const QUOTED_COMMENT = /#"[^\n]*"/y;

const ESCAPES = { n: '\n', t: '\t', '"': '"', '\\': '\\' };
const STRING: Quoting = {
  quote: '"',
  plain: /[^"\\\n]+/y,
  escape: (text, offset) => tableEscape(ESCAPES, text, offset),
  hint: 'the escapes are \\n \\t \\" \\\\',
};

export class Lexer extends PlainScanner<Kind> {
  /** The names with `_` that have been reported. */
  private readonly misspelled = new Once();

  protected scan(first: string): Token<Kind> {
    if (isLetter(first) || first === '_') return this.name();
    if (isDigit(first))
      return this.integer(INTEGER, () => 'a number is decimal digits, and a name starts with a letter');
    if (first === '"') return this.quoted('string-literal', STRING);
    if (first === '#' && this.match(QUOTED_COMMENT)) return this.token('comment');
    return this.comment(first) ?? this.symbol(SYMBOLS) ?? this.unexpected(CHARACTER_HINTS[first]);
  }

  /** A name with `_` is passed on as a name, which spares follow-on errors. */
  private name(): Token<Kind> {
    this.match(WORD);
    const token = this.word(KEYWORDS);
    if (token.text.includes('_') && this.misspelled.isFirst(token.text)) {
      const joined = token.text.replace(/^_+/, '').replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
      this.report.error('invalid-name', token, `${quote(token.text)} has a \`_\`, but a name is letters and digits`, {
        hint: isLetter(joined.charAt(0)) ? `write ${quote(joined)}` : undefined,
      });
    }
    return token;
  }
}
