// Reading values in the manner of C's scanf.
import { $isspace } from '../values/characters.js';
import { $decodeText } from '../values/encoding.js';
import { $fail } from '../values/errors.js';
import { $narrow } from '../values/int64.js';
import { $decimalToF32 } from '../values/parse.js';
import { $quoted } from '../values/printable.js';
import { $advance, $peek } from './input.js';
import { $machine } from './machine.js';

/** Skips white space, and gives the next byte or -1. */
function $skipSpace() {
  let byte = $peek();
  while ($isspace(byte)) byte = $advance();
  return byte;
}

export function $inputEnded() {
  return $skipSpace() === -1;
}

/**
 * @param {string} wanted
 * @param {string} taken what was consumed before the fault showed
 * @param {string} at
 * @returns {never}
 */
function $badInput(wanted, taken, at) {
  const rest = [];
  for (let byte = $peek(); byte !== -1 && !$isspace(byte); byte = $advance()) {
    // A long word is cut between two characters, so that what is shown is still UTF-8.
    if (rest.length >= (byte >> 6 === 2 ? 67 : 64)) break;
    rest.push(byte);
  }
  const found = taken + $decodeText(Uint8Array.from(rest));
  if (found === '') $fail('end-of-input', `expected ${wanted}, but the input has ended`, at);
  const advice = /[\0\uFFFD]/.test(found) ? ', which is not UTF-8; save the input as UTF-8' : '';
  $fail('invalid-input', `expected ${wanted} in the input, but found ${$quoted(found)}${advice}`, at);
}

/**
 * @param {number} bits
 * @param {string} at
 */
function $scanInteger(bits, at) {
  const sign = $skipSpace();
  let byte = sign === 45 || sign === 43 ? $advance() : sign;
  if (byte < 48 || byte > 57) $badInput('an integer', sign === 45 ? '-' : sign === 43 ? '+' : '', at);
  let value = 0;
  for (; byte >= 48 && byte <= 57 && value < 1e14; byte = $advance()) value = value * 10 + (byte - 48);
  // In UTF-16 without its byte-order mark, a zero byte would end the number after its first digit.
  if (byte === 0) $badInput('an integer', String(value), at);
  if (value <= 0x7fffffff) return sign === 45 ? 0 - value : value;
  let digits = `${sign === 45 ? '-' : ''}${value}`;
  for (; byte >= 48 && byte <= 57 && digits.length < 64; byte = $advance()) digits += byte - 48;
  const wide = BigInt(digits);
  return BigInt.asIntN(bits, wide) === wide
    ? $narrow(wide)
    : $badInput(`an integer that fits in ${bits} bits`, digits, at);
}

/** @param {string} at */
export function $scanI32(at) {
  return Number($scanInteger(32, at)) | 0;
}

/** @param {string} at */
export function $scanI64(at) {
  return $scanInteger(64, at);
}

/** Consumes a sign, if one is next, and gives it. */
function $takeSign() {
  const byte = $peek();
  if (byte !== 43 && byte !== 45) return '';
  $machine.position++;
  return String.fromCharCode(byte);
}

function $takeDigits() {
  let digits = '';
  for (let byte = $peek(); byte >= 48 && byte <= 57; byte = $advance()) digits += String.fromCharCode(byte);
  return digits;
}

/**
 * Consumes as much of `word` as is next, in either letter case, and gives it as it was written.
 * @param {string} word in lower case
 */
function $takeWord(word) {
  let taken = '';
  while (taken.length < word.length && ($peek() | 32) === word.charCodeAt(taken.length)) {
    taken += String.fromCharCode($peek());
    $machine.position++;
  }
  return taken;
}

/**
 * Consumes a decimal number, `inf`, `infinity` or `nan`, and gives it as JavaScript spells it.
 * @param {string} at
 */
function $scanDecimal(at) {
  $skipSpace();
  const sign = $takeSign();
  const word = $takeWord('infinity') || $takeWord('nan');
  if (word !== '') {
    if (/^nan$/i.test(word)) return 'NaN';
    return /^inf(?:inity)?$/i.test(word) ? `${sign}Infinity` : $badInput('a number', sign + word, at);
  }
  let digits = $takeDigits();
  // scanf would take this as hexadecimal, so to stop after the zero would give a wrong value.
  if (digits === '0' && ($peek() | 32) === 120) $badInput('a decimal number', sign + digits, at);
  if ($peek() === 46) {
    $machine.position++;
    digits += `.${$takeDigits()}`;
  }
  if (digits === '' || digits === '.' || $peek() === 0) $badInput('a number', sign + digits, at);
  const marker = $takeWord('e');
  if (marker === '') return sign + digits;
  const start = sign + digits + marker + $takeSign();
  const exponent = $takeDigits();
  return exponent === '' ? $badInput('a number', start, at) : start + exponent;
}

/** @param {string} at */
export function $scanF32(at) {
  return $decimalToF32($scanDecimal(at));
}

/** @param {string} at */
export function $scanF64(at) {
  return Number($scanDecimal(at));
}

/** @param {string} at */
export function $scanChar(at) {
  const byte = $skipSpace();
  if (byte === -1) $badInput('a character', '', at);
  $machine.position++;
  return byte;
}
