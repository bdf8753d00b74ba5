// A 64-bit int is a number when it is a safe integer, and a bigint only when it is not; it is never -0.
// So each value has one form, and JavaScript's own comparisons work on any two.

/** @typedef {number | bigint} Int64 */

/**
 * The one form of a bigint that fits in 64 bits.
 * @param {bigint} value
 * @returns {Int64}
 */
export function $narrow(value) {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

/** @param {bigint} value */
function $wrap(value) {
  return $narrow(BigInt.asIntN(64, value));
}

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $add(a, b) {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= 9007199254740991) return a + b;
  return $wrap(BigInt(a) + BigInt(b));
}

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $subtract(a, b) {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= 9007199254740991) return a - b;
  return $wrap(BigInt(a) - BigInt(b));
}

/**
 * @param {Int64} a
 * @param {Int64} b
 */
export function $multiply(a, b) {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= 9007199254740991) return a * b + 0;
  return $wrap(BigInt(a) * BigInt(b));
}

/**
 * @param {Int64} a
 * @param {Int64} b not zero
 */
export function $divide(a, b) {
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b) + 0;
  return $wrap(BigInt(a) / BigInt(b));
}

/**
 * @param {Int64} a
 * @param {Int64} b not zero
 */
export function $remainder(a, b) {
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return $narrow(BigInt(a) % BigInt(b));
}
