// Printing, into a buffer of UTF-8 bytes.
import { $text } from '../values/encoding.js';
import { $fail } from '../values/errors.js';
import { $formatFixed } from '../values/format.js';
import { $machine } from './machine.js';

export function $flush() {
  const machine = $machine;
  const { output, written, streams } = machine;
  if (written === 0) return;
  machine.written = 0;
  machine.room -= written;
  if (machine.room < output.length) machine.output = output.subarray(0, machine.room);
  streams.write(output.subarray(0, written));
}

function $makeRoom() {
  $flush();
  if ($machine.room > 0) return;
  $fail('output-limit', `the program has passed its output limit of ${$machine.streams.maxOutput} bytes`, '1:1');
}

/** Ends each print. */
function $printed() {
  if (--$machine.unpaced <= 0) $pace();
}

function $pace() {
  const machine = $machine;
  machine.unpaced = machine.streams.pace?.(machine.output[machine.written - 1] === 10, $flush) ?? 2 ** 29;
}

/** @param {number} byte */
function $put(byte) {
  const machine = $machine;
  if (machine.written === machine.output.length) $makeRoom();
  machine.output[machine.written++] = byte;
  if (byte === 10 && machine.streams.byLines) $flush();
}

/** @param {Uint8Array} bytes */
function $putText(bytes) {
  for (let i = 0; i < bytes.length; i++) $put(/** @type {number} */ (bytes[i]));
}

/** @param {string} string */
function $putString(string) {
  const machine = $machine;
  const { output, written } = machine;
  const { length } = string;
  let i = 0;
  if (written + length <= output.length && !machine.streams.byLines) {
    for (; i < length && string.charCodeAt(i) <= 0x7f; i++) output[written + i] = string.charCodeAt(i);
    machine.written = written + i;
  }
  if (i < length) $putRest(string, i);
}

/**
 * Byte by byte, for a string that may fill the buffer, end a line that is awaited, or need encoding.
 * @param {string} string
 * @param {number} start
 */
function $putRest(string, start) {
  for (let i = start; i < string.length; i++) {
    const code = string.charCodeAt(i);
    if (code > 0x7f) {
      $putText($text(string.slice(i)));
      return;
    }
    $put(code);
  }
}

/** @param {number | bigint} value */
function $putInt(value) {
  const machine = $machine;
  const { output } = machine;
  if (typeof value !== 'number' || value > 0x7fffffff || value < -0x7fffffff || machine.written > output.length - 11) {
    $putString(String(value));
    return;
  }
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

/** @param {number} byte */
export function $printChar(byte) {
  $put(byte);
  $printed();
}

/** @param {Uint8Array} bytes */
export function $printText(bytes) {
  $putText(bytes);
  $printed();
}

/** @param {string} string */
export function $print(string) {
  $putString(string);
  $printed();
}

/** @param {string} string */
export function $printLine(string) {
  $putString(string);
  $printChar(10);
}

/** @param {number | bigint} value */
export function $printInt(value) {
  $putInt(value);
  $printed();
}

/** @param {number} value */
export function $printIntLine(value) {
  $putInt(value);
  $printChar(10);
}

/** @param {number} value */
export function $printFixed(value) {
  $print($formatFixed(value));
}
