// Lists of numbers in hot code, which are typed or plain arrays as suits their use.
import { $filled, $resizePacked } from './arrays.js';
import { $fitsOutside, $reserve } from './heap.js';
import { $carve } from './slabs.js';

/** @typedef {import('./arrays.js').Packed} Packed */

/** A shorter list is quicker to make as a plain array. */
export const $SHORTEST_PACKED = 64;

/**
 * Makes or resizes a list. It becomes typed when it gets many elements at once, and plain when it changes by a few.
 * @template {number | bigint} T
 * @param {Packed | T[]} list is taken over
 * @param {number} length
 * @param {T & number} fill
 * @param {import('./arrays.js').PackedClass} Class
 */
export function $adapt(list, length, fill, Class) {
  if (!Array.isArray(list) || length >= 2 ** 24) return $adaptMuch(list, length, fill, Class);
  if (length === list.length - 1) list.pop();
  else if (length === list.length + 1) {
    $reserve(64, length * 12);
    list.push(fill);
  } else return $adaptMuch(list, length, fill, Class);
  return list;
}

/** @type {(list: Packed | (number | bigint)[], length: number, fill: number, Class: import('./arrays.js').PackedClass) => ArrayLike<number | bigint>} */
export const $adaptMuch = (list, length, fill, Class) => {
  const isInts = Class === Int32Array;
  // A plain list of ints may hold any, so it stays plain. Others may be longer than a plain array can.
  const mustPack = !isInts && length >= (Array.isArray(list) ? 2 ** 24 : 2 ** 23);
  const isLeap = Math.abs(length - list.length) >= $SHORTEST_PACKED && (list.length === 0 || !Array.isArray(list));
  if (mustPack || (isLeap && (!isInts || $fitsOutside(length * 4)))) {
    if (list.length === 0) return fill === 0 && 1 / fill > 0 ? $carve(Class, length) : $carve(Class, length).fill(fill);
    if (!Array.isArray(list)) return $resizePacked(list, length, fill);
    const packed = new Class(length).fill(fill, list.length);
    packed.set(/** @type {number[]} */ (list).slice(0, length));
    return packed;
  }
  // Pushing would move a new array several times.
  if (list.length === 0 && length < $SHORTEST_PACKED && Object.is(fill, 0))
    return Class === Float64Array ? $floatZeros(length) : $filled(length, 0);
  const plain = $widened(list);
  if (length < plain.length) plain.length = length;
  $reserve((length - plain.length) * 12, length * 12);
  while (plain.length < length) plain.push(fill);
  return plain;
};

/** Its first element has V8 hold it as doubles, and so each part that is cut from it. */
const $FLOAT_ZEROS = [0.5];

/** @param {number} length */
function $floatZeros(length) {
  $reserve(length * 8, length * 8);
  while ($FLOAT_ZEROS.length <= length) $FLOAT_ZEROS.push(0);
  return $FLOAT_ZEROS.slice(1, length + 1);
}

/**
 * The list as a plain array, which holds any 64-bit int.
 * @param {Packed | (number | bigint)[]} list
 */
export function $widened(list) {
  if (Array.isArray(list)) return list;
  $reserve(list.length * 8, list.length * 12);
  /** @type {(number | bigint)[]} */
  const plain = [];
  for (let i = 0; i < list.length; i++) plain.push(/** @type {number} */ (list[i]));
  return plain;
}

/**
 * A short list of ints as a typed array, if they fit one. A longer one has its form for a reason.
 * @param {Packed | (number | bigint)[]} list
 */
export function $packed(list) {
  const fits = Array.isArray(list) && list.length > 0 && list.length < $SHORTEST_PACKED && list.every($isInt32);
  return fits ? new Int32Array(/** @type {number[]} */ (list)) : list;
}

/** @param {number | bigint} value */
export function $isInt32(value) {
  return typeof value === 'number' && (value | 0) === value;
}

/** @param {Packed | (number | bigint)[]} list */
export function $isPlain(list) {
  return Array.isArray(list);
}
