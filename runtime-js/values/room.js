// Lists that lie at the start of a longer array, typed or plain, and whose lengths are kept apart.
import { $length } from './arrays.js';
import { $fitsOutside, $outside, $reserve } from './heap.js';
import { $adaptMuch, $isInt32, $SHORTEST_PACKED, $widened } from './lists.js';
import { $carve } from './slabs.js';

/** @typedef {import('./arrays.js').Packed} Packed */
/** @typedef {import('./arrays.js').PackedClass} PackedClass */

/**
 * Gives an array for a list of a new length, of which `kept` elements are the old ones. It is never longer than the
 * limit, so that a list that fits needs no check.
 * @param {Packed | (number | bigint)[]} array is taken over
 * @param {number} kept
 * @param {number | bigint} wanted
 * @param {number} fill
 * @param {number} limit
 * @param {string} at
 */
export function $stretch(array, kept, wanted, fill, limit, at) {
  const length = $length(wanted, limit, at);
  const roomy = length > array.length ? $withRoom(array, length, Math.min(length * 2, limit)) : array;
  // Calling `fill` takes as long as storing some tens of elements.
  if (length - kept > 32) roomy.fill(fill, kept, length);
  else for (let i = kept; i < length; i++) roomy[i] = fill;
  return roomy;
}

/**
 * Gives an array that starts with a list's elements.
 * @param {Packed | (number | bigint)[]} array is taken over
 * @param {ArrayLike<number | bigint>} list
 */
export function $load(array, list) {
  let roomy = list.length > array.length ? $withRoom(array, list.length, list.length) : array;
  for (let i = 0; i < list.length; i++) {
    const value = /** @type {number} */ (list[i]);
    if (roomy instanceof Int32Array && !$isInt32(value)) roomy = $widened(roomy);
    roomy[i] = value;
  }
  return roomy;
}

/** @type {(array: Packed | (number | bigint)[], length: number, room: number) => Packed | (number | bigint)[]} */
const $withRoom = (array, length, room) => {
  const Class = /** @type {PackedClass} */ (array.constructor);
  if (Array.isArray(array) || (Class === Int32Array && !$fitsOutside(room * 4)))
    return /** @type {(number | bigint)[]} */ ($adaptMuch($widened(array), length, 0, Int32Array));
  const roomy = new Class(room);
  roomy.set(array);
  return roomy;
};

/**
 * A new list of an array's first elements. A short one of ints is plain, as `$adapt` would make it.
 * @param {Packed | (number | bigint)[]} array
 * @param {number} length
 */
export function $firstOf(array, length) {
  if (length >= $SHORTEST_PACKED || !(array instanceof Int32Array)) return $firstOfMany(array, length);
  const list = [];
  for (let i = 0; i < length; i++) list.push(/** @type {number} */ (array[i]));
  return list;
}

/** @type {(array: Packed | (number | bigint)[], length: number) => Packed | (number | bigint)[]} */
const $firstOfMany = (array, length) => {
  if (Array.isArray(array)) {
    $reserve(length * 8, length * 8);
    return array.slice(0, length);
  }
  const Class = /** @type {PackedClass} */ (array.constructor);
  if (Class === Int32Array && !$fitsOutside(length * 4)) return $widened(array.subarray(0, length));
  const list = $carve(Class, array instanceof BigInt64Array ? $outside(length, 8) : length);
  if (length >= 64) list.set(array.subarray(0, length));
  else for (let i = 0; i < length; i++) list[i] = /** @type {number} */ (array[i]);
  return list;
};
