// Reading bytes and lines.
import { $decodeText, $encoder } from '../values/encoding.js';
import { $fail } from '../values/errors.js';
import { $quoted } from '../values/printable.js';
import { $machine } from './machine.js';
import { $flush } from './output.js';

/** Waits for more input, after showing any prompt. Gives the next byte, or -1 at the end. */
function $refill() {
  const machine = $machine;
  while (!machine.inputEnded && machine.position >= machine.input.length) {
    $flush();
    const chunk = machine.streams.read();
    machine.inputEnded = chunk === null;
    // A host may have called the program again from `read` or `write`, and that call may have left input unread.
    const left = machine.input.subarray(machine.position);
    machine.input = left.length === 0 ? (chunk ?? left) : Uint8Array.from([...left, ...(chunk ?? [])]);
    machine.position = 0;
  }
  return machine.input[machine.position] ?? -1;
}

/** The next byte, not consumed, or -1 at the end of the input. */
export function $peek() {
  const { input, position } = $machine;
  return position < input.length ? /** @type {number} */ (input[position]) : $refill();
}

/** Consumes the byte that `$peek` gave, and peeks at the next. */
export function $advance() {
  $machine.position++;
  return $peek();
}

/** One line's bytes, without its ending. */
export function $readText() {
  let bytes = new Uint8Array(64);
  let length = 0;
  let byte = $peek();
  for (; byte !== 10 && byte !== -1; byte = $advance()) {
    if (length === bytes.length) {
      const larger = new Uint8Array(length * 2);
      larger.set(bytes);
      bytes = larger;
    }
    bytes[length++] = byte;
  }
  if (byte === 10) $machine.position++;
  else if (bytes[length - 1] === 13) {
    // The input ends with CR alone, so its other lines do too. They are put back to be read in turn.
    const end = bytes.indexOf(13);
    $machine.input = bytes.subarray(end + 1, length).map((each) => (each === 13 ? 10 : each));
    $machine.position = 0;
    length = end;
  }
  return bytes.slice(0, bytes[length - 1] === 13 ? length - 1 : length);
}

/** @param {string} at */
export function $readLine(at) {
  $peek();
  // Most lines are short, plain and already in the buffer.
  const { input, position } = $machine;
  const limit = Math.min(input.length, position + 64);
  let line = '';
  for (let i = position; i < limit; i++) {
    const byte = /** @type {number} */ (input[i]);
    if (byte > 0x7f || byte === 0) break;
    if (byte === 10) {
      $machine.position = i + 1;
      return i > position && input[i - 1] === 13 ? line.slice(0, -1) : line;
    }
    line += String.fromCharCode(byte);
  }
  const bytes = $readText();
  line = $decodeText(bytes);
  // UTF-16 without its byte-order mark is full of zeros, and U+FFFD may be a character of the input's own.
  if (!bytes.includes(0) && (!line.includes('\uFFFD') || $encoder().encode(line).join() === bytes.join())) return line;
  return $fail('invalid-input', `the line ${$quoted(line)} is not UTF-8; save the input as UTF-8`, at);
}
