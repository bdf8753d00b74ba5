import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import { isDigit, type Quoting, Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { CHARACTER_HINTS } from './hints.js';

export const KEYWORDS = new Spellings([
  ...(['Var', 'Function', 'Parameter', 'Body', 'EndBody', 'True', 'False'] as const),
  ...(['If', 'Then', 'ElseIf', 'Else', 'EndIf', 'For', 'EndFor', 'While', 'EndWhile', 'Do', 'EndDo'] as const),
  ...(['Break', 'Continue', 'Return'] as const),
]);

const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '\\', '%', '==', '!=', '<', '>', '<=', '>='] as const),
  ...(['+.', '-.', '*.', '\\.', '=/=', '<.', '>.', '<=.', '>=.'] as const),
  ...(['!', '&&', '||', '=', '(', ')', '[', ']', '{', '}', ':', '.', ',', ';'] as const),
]);

export type Keyword = (typeof KEYWORDS.all)[number];
export type Kind = Keyword | (typeof SYMBOLS.all)[number];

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
export class Lexer extends Scanner<Kind> {
  /** Goes on from another place. */
  from(offset: number): this {
    this.offset = offset;
    return this;
  }

  protected scan(first: string): Token<Kind> {
    if (first >= 'a' && first <= 'z' && this.match(WORD)) return this.token('identifier');
    if (first >= 'A' && first <= 'Z') return this.symbol(KEYWORDS) ?? this.capitalisedWord();
    if (isDigit(first)) return this.number();
    if (first === '"') return this.quoted('string-literal', STRING);
    if (first === '*' && this.lookingAt('**')) return this.blockComment('**', '**');
    return this.symbol(SYMBOLS) ?? this.unexpected(CHARACTER_HINTS[first]);
  }

  private number(): Token<Kind> {
    if (this.match(FLOAT)) return this.token('float-literal');
    this.match(INTEGER);
    return this.token('int-literal');
  }

  /** No token starts so. */
  protected capitalisedWord(): Token<Kind> {
    this.match(WORD);
    return this.capitalisedName();
  }

  /** Reports the word just consumed, and passes it on as the name that it was probably meant to be. */
  protected capitalisedName(): Token<Kind> {
    const name = this.token('identifier');
    this.report.error('invalid-name', name, `${quote(name.text)} is neither a keyword nor a name`, {
      hint: 'a name starts with a lower-case letter',
    });
    return name;
  }
}
