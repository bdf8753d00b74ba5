// Texts in hot code, which are plain arrays while they are short.
import { $append, $concat } from './arrays.js';
import { $reserve } from './heap.js';

/** @typedef {Uint8Array | number[]} Text */

/**
 * @param {Text} first is taken over
 * @param {Text} second may be the same
 * @param {string} at
 */
export function $extendPlain(first, second, at) {
  const { length } = second;
  if (!Array.isArray(first) || length > 64 || first.length > 2 ** 12) return $append(first, second, at);
  $reserve(length * 12, first.length * 12);
  for (let i = 0; i < length; i++) first.push(/** @type {number} */ (second[i]));
  return first;
}

/**
 * @param {Text} first
 * @param {Text} second
 * @param {string} at
 */
export function $concatPlain(first, second, at) {
  const isShort = Array.isArray(first) && first.length + second.length <= 64;
  return isShort ? $extendPlain(first.slice(), second, at) : $concat(first, second, at);
}
