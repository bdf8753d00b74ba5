// Strings to values.
import { $fail } from './errors.js';
import { $quoted } from './printable.js';

/**
 * The 32-bit float nearest to a decimal number. Rounding to 64 bits and then to 32 is wrong only where the first
 * rounding lands exactly between two floats; there the digits decide.
 * @param {string} decimal
 */
export function $decimalToF32(decimal) {
  const double = Number(decimal);
  const size = Math.abs(double);
  const below = Math.fround(size * (1 - 2 ** -52));
  const above = Math.fround(size * (1 + 2 ** -52));
  if (!(below < above) || size !== (below + Math.min(above, 2 ** 128)) / 2) return Math.fround(double);
  const [, whole = '', fraction = '', exponent = '0'] = /(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(decimal) ?? [];
  const power = Number(exponent) - fraction.length;
  // Every midpoint is a multiple of 2^-150.
  const written = (BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0))) << 150n;
  const midpoint = BigInt(size * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  return written === midpoint ? Math.fround(double) : Math.sign(double) * (written > midpoint ? above : below);
}

/**
 * @param {string} string
 * @param {string} at
 */
export function $parseI32(string, at) {
  const first = string.charCodeAt(0);
  const start = first === 45 || first === 43 ? 1 : 0;
  let size = string.length > start ? 0 : Number.NaN;
  for (let i = start; i < string.length; i++) {
    const digit = string.charCodeAt(i) - 48;
    size = digit >= 0 && digit <= 9 ? size * 10 + digit : Number.NaN;
  }
  const value = first === 45 ? 0 - size : size;
  if (value === (value | 0)) return value | 0;
  const fault = Number.isNaN(value) ? 'is not an integer' : 'does not fit in a 32-bit int';
  return $fail('invalid-conversion', `${$quoted(string)} ${fault}`, at);
}

/**
 * Takes what Java's `Float.parseFloat` takes, apart from hexadecimal.
 * @param {string} string
 * @param {string} at
 */
export function $parseF32(string, at) {
  const match =
    /^[^!-\uffff]*(?:([-+]?(?:NaN|Infinity))|([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)[fFdD]?)[^!-\uffff]*$/.exec(
      string,
    );
  const decimal = match?.[1] ?? match?.[2];
  return decimal ? $decimalToF32(decimal) : $fail('invalid-conversion', `${$quoted(string)} is not a float`, at);
}

/** @param {string} string */
export function $parseBool(string) {
  return /^true$/i.test(string);
}
