import { quote } from '../source/wording.js';
import { Scanner } from './scanner.js';
import type { Token } from './token.js';

const NUMBER_LIKE = /\w+(?:\.\d+)?/y;
const C_COMMENT = /\/\/.*|\/\*/y;
const REST_OF_CHAR = /[^'\n]*'/y;

/** For a language with `#` comments and no floats or chars: reads C's forms of these whole, and reports each once. */
export abstract class PlainScanner<Kind extends string> extends Scanner<Kind> {
  /** Scans all that looks like one number, and reports it unless it is `wellFormed`. */
  protected integer(wellFormed: RegExp, hint: (text: string) => string): Token<Kind> {
    this.match(NUMBER_LIKE);
    const token = this.token('int-literal');
    if (wellFormed.test(token.text)) return token;
    this.report.error('invalid-number', token, `${quote(token.text)} is not an integer`, {
      hint: token.text.includes('.') ? 'the only numbers are integers' : hint(token.text),
    });
    return this.token('invalid');
  }

  protected foreignComment(): Token<Kind> | undefined {
    if (!this.match(C_COMMENT)) return undefined;
    this.report.error('foreign-comment', this.span, 'a comment starts with `#`');
    if (this.text[this.start + 1] === '*') {
      const closing = this.text.indexOf('*/', this.offset);
      this.offset = closing < 0 ? this.text.length : closing + 2;
    }
    return this.token('comment');
  }

  protected override unexpected(hint?: string): Token<Kind> {
    if (!this.lookingAt("'")) return super.unexpected(hint);
    super.unexpected('strings stand in double quotes');
    if (this.offset === this.start + 1) this.match(REST_OF_CHAR);
    return this.token('invalid');
  }
}
