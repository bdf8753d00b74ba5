import { byteOf, C_CHAR, C_STRING } from './escapes.js';
import { isDigit, Scanner } from './scanner.js';
import type { Token } from './token.js';

const DIGITS = /\d+/y;
/** A dot that another follows is no decimal point, so `1..5` holds two ints. */
const FLOAT = /(?:\d+\.(?!\.)\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/y;

/** For a language with C's decimal numbers, strings, chars and comments. */
export abstract class CScanner<Kind extends string> extends Scanner<Kind> {
  protected number(first: string): Token<Kind> | undefined {
    if (!isDigit(first) && first !== '.') return undefined;
    if (this.match(FLOAT)) return this.token('float-literal');
    return this.match(DIGITS) ? this.token('int-literal') : undefined;
  }

  protected textOrComment(first: string): Token<Kind> | undefined {
    switch (first) {
      case '"':
        return this.quoted('string-literal', C_STRING);
      case "'":
        return this.char();
      case '#':
        return this.foreignComment('a comment starts with `//`; there is no `#include` or `#define`');
      case '/':
        if (this.lookingAt('//')) return this.lineComment();
        return this.lookingAt('/*') ? this.blockComment('/*', '*/') : undefined;
      default:
        return undefined;
    }
  }

  private char(): Token<Kind> {
    const token = this.quoted('char-literal', C_CHAR);
    if (token.kind === 'invalid' || byteOf(token.value) !== undefined) return token;
    const isOneCharacter = [...token.value].length === 1;
    const message = isOneCharacter ? 'this character takes more than one byte' : 'a char holds exactly one character';
    this.report.error('invalid-char-literal', token, message, { hint: 'put text in double quotes' });
    return token;
  }
}
