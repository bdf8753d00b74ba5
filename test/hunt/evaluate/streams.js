// A program's input and output. Generated input holds whole numbers and words that are no numbers, one to a line.
import { BOOL, CHAR, FLOAT, INT, STRING } from '#lib/dialect/tree.js';
import { fixedText, javaText, wrap } from './numbers.js';
import { bytesOf, exit, fail } from './values.js';

export class Streams {
  written = [];

  constructor(dialect, stdin) {
    this.dialect = dialect;
    this.unread = stdin;
  }

  get stdout() {
    return Buffer.from(this.written.map(Number)).toString();
  }

  /** The bytes that a value is printed as. */
  show(value, type) {
    if (type === STRING) return value;
    if (type === CHAR) return [value];
    if (type === FLOAT) return bytesOf(this.dialect.has('javaFloats') ? javaText(value) : fixedText(value));
    return bytesOf(String(type === BOOL && !this.dialect.has('promotion') ? value === 1n : value));
  }

  write(value, type) {
    for (const byte of this.show(value, type)) this.written.push(byte);
  }

  take(pattern) {
    const [taken = ''] = this.unread.match(pattern) ?? [];
    this.unread = this.unread.slice(taken.length);
    return taken;
  }

  number(digits, type, errorCode) {
    if (!/^-?\d+$/.test(digits)) fail(errorCode);
    if (type === FLOAT) return Number(digits);
    if (type === INT && wrap(BigInt(digits), this.dialect.intBits) !== BigInt(digits)) fail(errorCode);
    return BigInt(digits);
  }

  /** Skips white space, and ends the program if nothing follows. */
  awaitInput() {
    this.take(/^\s*/);
    if (this.unread !== '') return;
    if (this.dialect.has('endOfInputExits')) exit(0n);
    fail('end-of-input');
  }

  read(type) {
    if (type === STRING) return bytesOf(this.take(/^.*\n?/).replace('\n', ''));
    if (this.dialect.has('lineInput')) return this.number(this.take(/^.*\n?/).trim(), type, 'invalid-conversion');
    this.awaitInput();
    return type === CHAR ? bytesOf(this.take(/^./))[0] : this.number(this.take(/^-?\d*/), type, 'invalid-input');
  }
}
