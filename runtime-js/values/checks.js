// Each check is kept tiny, with its failure in a function of its own, so that engines always inline it.
import { $fail, $stackOverflow } from './errors.js';

/**
 * @param {number} index
 * @param {number} length
 * @param {string} at
 */
export function $index(index, length, at) {
  if (index >= 0 && index < length) return index;
  return $outOfRange(index, length, at);
}

/**
 * An element of a list, as plain code reads it.
 * @template T
 * @param {ArrayLike<T>} list
 * @param {number} index
 * @param {string} at
 */
export function $at(list, index, at) {
  return list[$index(index, list.length, at)];
}

/**
 * @param {number | bigint} index
 * @param {number} length
 * @param {string} at
 * @returns {never}
 */
export function $outOfRange(index, length, at) {
  const range = length === 0 ? ': the array is empty' : ` 0..${length - 1}`;
  $fail('index-out-of-range', `index ${index} is out of range${range}`, at);
}

/**
 * @template {number | bigint} T
 * @param {T} divisor
 * @param {string} at
 */
export function $divisor(divisor, at) {
  return divisor !== 0 ? divisor : $divisionByZero(at);
}

/**
 * @param {string} at
 * @returns {never}
 */
function $divisionByZero(at) {
  $fail('division-by-zero', 'division by zero', at);
}

/**
 * The failures of checks as a float kernel calls them, which can pass only numbers.
 * @type {Record<string, (line: number, column: number, value: number, limit: number) => never>}
 */
export const $KERNEL_FAILURES = {
  index: (line, column, index, limit) => $outOfRange(index, limit, `${line}:${column}`),
  divisor: (line, column) => $divisionByZero(`${line}:${column}`),
};

/**
 * @param {number} exponent
 * @param {string} at
 */
export function $exponent(exponent, at) {
  return exponent >= 0 ? exponent : $fail('negative-exponent', `the exponent ${exponent} is negative`, at);
}

/**
 * Counts a call that has become a round of a loop. The limit is more than the deepest real stack holds.
 * @param {number} depth
 * @param {string} name
 * @param {string} at
 */
export function $deeper(depth, name, at) {
  if (depth < 10_000_000) return depth + 1;
  throw $stackOverflow(name, at);
}
