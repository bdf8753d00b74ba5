import { Scanner } from './scanner.js';
import type { Token } from './token.js';

const NUMBER_LIKE = /\w+(?:\.\d+)?/y;

/** For a language with `#` comments and no floats: reads C's forms of these whole, and reports each once. */
export abstract class PlainScanner<Kind extends string> extends Scanner<Kind> {
  /** Scans all that looks like one number, and reports it unless it is `wellFormed`. */
  protected integer(wellFormed: RegExp, hint: (text: string) => string): Token<Kind> {
    this.match(NUMBER_LIKE);
    const token = this.token('int-literal');
    if (wellFormed.test(token.text)) return token;
    return this.invalidNumber(token.text.includes('.') ? 'the only numbers are integers' : hint(token.text));
  }

  protected comment(first: string): Token<Kind> | undefined {
    if (first === '#') return this.lineComment();
    return first === '/' ? this.foreignComment('a comment starts with `#`') : undefined;
  }
}
