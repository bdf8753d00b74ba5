// Reading values in the manner of C's scanf.
import { $decodeText } from './encoding.js';
import { $fail } from './errors.js';
import { $advance, $peek } from './input.js';
import { $narrow } from './int64.js';
import { $machine } from './machine.js';
import { $decimalToF32 } from './parse.js';
import { $quoted } from './printable.js';

/** @param {number} byte */
function $isSpace(byte) {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** Skips white space, and gives the next byte or -1. */
function $skipSpace() {
  let byte = $peek();
  while ($isSpace(byte)) byte = $advance();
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
  for (let byte = $peek(); byte !== -1 && !$isSpace(byte) && rest.length < 64; byte = $advance()) rest.push(byte);
  const found = taken + $decodeText(Uint8Array.from(rest));
  if (found === '') $fail('end-of-input', `expected ${wanted}, but the input has ended`, at);
  $fail('invalid-input', `expected ${wanted} in the input, but found ${$quoted(found)}`, at);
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

/**
 * Consumes a decimal number, `inf` or `nan`, and gives it as JavaScript spells it.
 * @param {string} at
 */
function $scanDecimal(at) {
  let taken = '';
  /** @param {string} allowed */
  const take = (allowed) => {
    const character = String.fromCharCode($peek());
    if (!allowed.includes(character)) return false;
    taken += character;
    $machine.position++;
    return true;
  };
  const digits = () => {
    while (take('0123456789'));
  };
  /** @param {string} letters */
  const word = (letters) => [...letters].every((letter) => take(letter + letter.toUpperCase()));
  $skipSpace();
  take('+-');
  const sign = taken;
  if (word('inf')) {
    word('inity');
    return `${sign}Infinity`;
  }
  if (taken === sign && word('nan')) return 'NaN';
  digits();
  if (take('.')) digits();
  if (take('eE')) take('+-');
  digits();
  return Number.isNaN(Number(taken)) || taken === '' ? $badInput('a number', taken, at) : taken;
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
