import { byteOf, C_CHAR, C_STRING } from '../../syntax/escapes.js';
import { isDigit, isLetter, Scanner, Spellings } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';

export const TYPES = ['int', 'double', 'bool', 'char'] as const;
export const STATEMENT_KEYWORDS = [
  ...(['if', 'for', 'while', 'repeat', 'switch'] as const),
  ...(['break', 'continue', 'return', 'write', 'read'] as const),
];

const KEYWORDS = new Spellings([
  ...TYPES,
  ...STATEMENT_KEYWORDS,
  ...(['program', 'then', 'else', 'to', 'down', 'do', 'until', 'of', 'case', 'end', 'in', 'true', 'false'] as const),
]);

const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '==', '!=', '&&', '||', '='] as const),
  ...(['(', ')', '[', ']', '{', '}', ',', ';', ':', '.', '..'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type TypeName = (typeof TYPES)[number];

export function isTypeName(kind: string): kind is TypeName {
  return TYPES.some((type) => type === kind);
}

const WORD = /\w+/y;
const DIGITS = /\d+/y;
/** A dot that another follows starts `..`, so `1..5` is a range of ints. */
const REAL = /(?:\d+\.(?!\.)\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/y;

const HINTS: Readonly<Record<string, string>> = {
  '!': '3KP has no `!`: write `x == false` for `!x`',
  '&': '"and" is `&&`; 3KP has no bitwise operators and no addresses',
  '|': '"or" is `||`; 3KP has no bitwise operators',
  '^': '3KP has no power and no bitwise operators',
  '?': '3KP has no `? :`; use `if … then … else`',
  '#': 'comments start with `//` or stand between `/*` and `*/`; there is no `#include` or `#define`',
};

export class Lexer extends Scanner<Kind> {
  protected scan(first: string): Token<Kind> {
    if ((isLetter(first) || first === '_') && this.match(WORD)) return this.word(KEYWORDS);
    if ((isDigit(first) || first === '.') && this.match(REAL)) return this.token('float-literal');
    if (isDigit(first) && this.match(DIGITS)) return this.token('int-literal');
    if (first === '"') return this.quoted('string-literal', C_STRING);
    if (first === "'") return this.char();
    if (this.lookingAt('/*')) return this.blockComment('/*', '*/');
    if (this.lookingAt('//')) return this.lineComment();
    return this.symbol(SYMBOLS) ?? this.stray(first);
  }

  private char(): Token<Kind> {
    const token = this.quoted('char-literal', C_CHAR);
    if (token.kind === 'char-literal' && byteOf(token.value) === undefined) {
      const isOneCharacter = [...token.value].length === 1;
      const message = isOneCharacter ? 'this character takes more than one byte' : 'a char holds exactly one character';
      this.report.error('invalid-char-literal', token, message, { hint: 'put text in double quotes' });
    }
    return token;
  }

  /** What follows `#` was meant as a comment or a directive, so it deserves no errors of its own. */
  private stray(first: string): Token<Kind> {
    const token = this.unexpected(HINTS[first]);
    if (first !== '#') return token;
    this.offset = this.lineEnd();
    return this.token('comment');
  }
}
