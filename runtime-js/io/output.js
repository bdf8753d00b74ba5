// Printing, into a buffer of UTF-8 bytes.
import { $text } from '../values/encoding.js';
import { $formatFixed } from '../values/format.js';
import { $machine } from './machine.js';

export function $flush() {
  const { output, written, streams } = $machine;
  if (written === 0) return;
  $machine.written = 0;
  streams.write(output.subarray(0, written));
}

/** @param {number} byte */
export function $printChar(byte) {
  const machine = $machine;
  if (machine.written === machine.output.length) $flush();
  machine.output[machine.written++] = byte;
  if (byte === 10 && machine.streams.byLines) $flush();
}

/** @param {Uint8Array} bytes */
export function $printText(bytes) {
  for (let i = 0; i < bytes.length; i++) $printChar(/** @type {number} */ (bytes[i]));
}

/** @param {string} string */
export function $print(string) {
  for (let i = 0; i < string.length; i++) {
    const code = string.charCodeAt(i);
    if (code > 0x7f) {
      $printText($text(string.slice(i)));
      return;
    }
    $printChar(code);
  }
}

/** @param {string} string */
export function $printLine(string) {
  $print(string);
  $printChar(10);
}

/** @param {number | bigint} value */
export function $printInt(value) {
  if (typeof value !== 'number' || value > 0x7fffffff || value < -0x7fffffff) {
    $print(String(value));
    return;
  }
  const machine = $machine;
  const { output } = machine;
  if (machine.written > output.length - 11) $flush();
  if (value < 0) output[machine.written++] = 45;
  let rest = Math.abs(value) | 0;
  let end = machine.written + 1;
  for (let bound = 10; bound <= rest; bound *= 10) end++;
  machine.written = end;
  do {
    const tens = (rest / 10) | 0;
    output[--end] = 48 + rest - tens * 10;
    rest = tens;
  } while (rest > 0);
}

/** @param {number} value */
export function $printIntLine(value) {
  $printInt(value);
  $printChar(10);
}

/** @param {number} value */
export function $printFixed(value) {
  $print($formatFixed(value));
}
