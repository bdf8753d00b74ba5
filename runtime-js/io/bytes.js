// Input and output of one byte, in the manner of C's library.
import { $peek } from './input.js';
import { $machine } from './machine.js';
import { $printChar } from './output.js';

/** Gives -1 at the end of the input. */
export function $getchar() {
  const byte = $peek();
  if (byte >= 0) $machine.position++;
  return byte;
}

export function $readByte() {
  return $getchar() & 255;
}

/** @param {number | bigint} value of which the low 8 bits count */
export function $putchar(value) {
  const byte = typeof value === 'number' ? value & 255 : Number(value & 255n);
  $printChar(byte);
  return byte;
}
