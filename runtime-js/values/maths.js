// The numeric functions of C's library that differ from those of `Math`, or that it lacks.
import { $narrow, $subtract } from './int64.js';

/** @typedef {import('./int64.js').Int64} Int64 */

/** @type {(n: Int64) => number} */
export const $toF64 = (n) => Number(n);

/** @type {(x: number, y: number) => number} */
export const $pow = (x, y) => (x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY) ? 1 : x ** y);

/**
 * `Math.hypot` scales its arguments, and so misses whole results. That is needed only where the squares do not fit.
 * @type {(x: number, y: number) => number}
 */
export const $hypot = (x, y) => {
  const squares = x * x + y * y;
  return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : Math.hypot(x, y);
};

/** @type {(x: number) => number} */
export const $round = (x) => (x < 0 ? -Math.round(-x) : Math.round(x));

/** @type {(x: number, y: number) => number} */
export const $fmod = (x, y) => x % y;

/** @type {(x: number, y: number) => number} */
export const $fmin = (x, y) => (y < x || Number.isNaN(x) ? y : x);

/** @type {(x: number, y: number) => number} */
export const $fmax = (x, y) => (y > x || Number.isNaN(x) ? y : x);

/**
 * What no int can hold gives the most negative one.
 * @type {(x: number) => Int64}
 */
export const $lround = (x) => {
  if (Math.abs(x) <= 9007199254740991) return $round(x) + 0;
  return Math.abs(x) < 2 ** 63 ? $narrow(BigInt(x)) : -(2n ** 63n);
};

/** @type {(n: Int64) => Int64} */
export const $labs = (n) => (typeof n === 'number' ? Math.abs(n) : n < 0 ? $subtract(0, n) : n);

/**
 * The text after any white space, as far as it may be a number.
 * @param {Uint8Array} bytes
 */
function $numeral(bytes) {
  let text = '';
  for (const byte of bytes) {
    if (byte > 32 && byte < 127) text += String.fromCharCode(byte);
    else if (text !== '' || (byte !== 32 && (byte < 9 || byte > 13))) break;
  }
  return text;
}

/**
 * A number that is too large gives the nearest int.
 * @type {(bytes: Uint8Array) => Int64}
 */
export const $atol = (bytes) => {
  const [, sign = '', digits = '0'] = /^([+-]?)0*(\d{1,20})/.exec($numeral(bytes)) ?? [];
  const [size, limit] = [BigInt(digits), 2n ** 63n - (sign === '-' ? 0n : 1n)];
  return $narrow((size < limit ? size : limit) * (sign === '-' ? -1n : 1n));
};

/** @type {(bytes: Uint8Array) => number} */
export const $atof = (bytes) => {
  const text = $numeral(bytes).toLowerCase();
  const sign = text.startsWith('-') ? -1 : 1;
  const [, whole, fraction = '', power = '0'] =
    /^[+-]?0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/.exec(text) ?? [];
  if (whole !== undefined) return sign * Number(`0x${whole}${fraction}`) * 2 ** (Number(power) - 4 * fraction.length);
  if (/^[+-]?inf/.test(text)) return sign * Number.POSITIVE_INFINITY;
  if (/^[+-]?nan/.test(text)) return Number.NaN;
  return Number(/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/.exec(text)?.[0] ?? 0);
};
