// A 64-bit int is a number when it is a safe integer, and a bigint only when it is not; it is never -0.
// So each value has one form, and JavaScript's own comparisons work on any two. Each operation keeps its bigint case
// in another function, so that it is small enough for engines to inline, and first tests for 32 bits, which costs
// nothing where the engine already computes in them.
import { $boxed } from './heap.js';
import { $chooseInt32 } from './int32.js';
import { $fromWide, $toWide } from './wide.js';

/** @typedef {number | bigint} Int64 */

/**
 * The one form of a bigint that fits in 64 bits.
 * @param {bigint} value
 * @returns {Int64}
 */
export function $narrow(value) {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : $boxed(value);
}

/**
 * Whether a result that was computed in numbers is right.
 * @param {number} result
 */
export function $isSafe(result) {
  return (result | 0) === result || $isSafeBeyond(result);
}

/** @param {number} result */
const $isSafeBeyond = (result) => Math.abs(result) <= 9007199254740991;

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $add(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = a + b;
    if ((result | 0) === result || Math.abs(result) <= 9007199254740991) return result;
  }
  return $addWide(a, b);
}

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $subtract(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = a - b;
    if ((result | 0) === result || Math.abs(result) <= 9007199254740991) return result;
  }
  return $subtractWide(a, b);
}

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $multiply(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = a * b + 0;
    if ((result | 0) === result || Math.abs(result) <= 9007199254740991) return result;
  }
  return $multiplyWide(a, b);
}

/**
 * @param {Int64} a
 * @param {Int64} b not zero
 */
export function $divide(a, b) {
  return typeof a === 'number' && typeof b === 'number' ? Math.trunc(a / b) + 0 : $divideWide(a, b);
}

/**
 * `%` on numbers beyond 32 bits is a slow library call, while this is exact and takes three instructions.
 * @param {Int64} a
 * @param {Int64} b not zero
 */
export function $remainder(a, b) {
  return typeof a === 'number' && typeof b === 'number' ? a - Math.trunc(a / b) * b : $remainderWide(a, b);
}

/**
 * `condition ? a : b`, without a branch where the engine already computes in 32 bits.
 * @param {boolean} condition
 * @param {Int64} a
 * @param {Int64} b
 */
export function $choose(condition, a, b) {
  if (typeof a === 'number' && typeof b === 'number' && (a | 0) === a && (b | 0) === b)
    return $chooseInt32(condition, a, b);
  return condition ? a : b;
}

/**
 * Without a branch, where the two are near each other.
 * @param {Int64} a
 * @param {Int64} b
 */
export function $least(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    const gap = a - b;
    if ((gap | 0) === gap) return b + (gap & (gap >> 31));
  }
  if (a < b) return a;
  return b;
}

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $greatest(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    const gap = a - b;
    if ((gap | 0) === gap) return a - (gap & (gap >> 31));
  }
  if (a < b) return b;
  return a;
}

/** @type {(a: Int64, b: Int64) => Int64} */
const $addWide = (a, b) => $fromWide(BigInt.asIntN(64, $toWide(a) + $toWide(b)));

/** @type {(a: Int64, b: Int64) => Int64} */
const $subtractWide = (a, b) => $fromWide(BigInt.asIntN(64, $toWide(a) - $toWide(b)));

/** @type {(a: Int64, b: Int64) => Int64} */
const $multiplyWide = (a, b) => $fromWide(BigInt.asIntN(64, $toWide(a) * $toWide(b)));

/** @type {(a: Int64, b: Int64) => Int64} */
const $divideWide = (a, b) => $fromWide(BigInt.asIntN(64, $toWide(a) / $toWide(b)));

/** @type {(a: Int64, b: Int64) => Int64} */
const $remainderWide = (a, b) => $fromWide(BigInt.asIntN(64, $toWide(a) % $toWide(b)));
