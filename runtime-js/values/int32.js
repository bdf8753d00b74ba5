/**
 * Wraps as repeated multiplication does.
 * @param {number} base
 * @param {number} exponent not negative
 */
export function $power(base, exponent) {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = Math.imul(result, square);
    square = Math.imul(square, square);
  }
  return result;
}

/**
 * A float as an int: toward zero, saturating, and 0 for NaN.
 * @param {number} value
 */
export function $truncate(value) {
  return value >= 2147483647 ? 2147483647 : value <= -2147483648 ? -2147483648 : value | 0;
}

/**
 * `condition ? a : b` without a branch.
 * @param {boolean} condition
 * @param {number} a
 * @param {number} b
 */
export function $chooseInt32(condition, a, b) {
  return b ^ ((a ^ b) & (0 - +condition));
}

/**
 * @param {number} a
 * @param {number} b
 */
export function $leastInt32(a, b) {
  return b ^ ((a ^ b) & (0 - +(a < b)));
}

/**
 * @param {number} a
 * @param {number} b
 */
export function $greatestInt32(a, b) {
  return a ^ ((a ^ b) & (0 - +(a < b)));
}
