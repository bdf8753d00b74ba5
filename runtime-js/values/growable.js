// Lists with spare capacity. A typed array cannot grow, and a long plain one takes fresh pages from the system each time it moves.
import { $arrayLimit, $length } from './arrays.js';
import { $fitsOutside, $reserve } from './heap.js';
import { $isInt32, $widened } from './lists.js';
import { $carve } from './slabs.js';

/** @typedef {import('./arrays.js').Packed} Packed */
/** @typedef {import('./arrays.js').PackedClass} PackedClass */
/** @typedef {{ length: number, $cells: Packed | (number | bigint)[] }} Growable the list is the start of `$cells` */

/**
 * @param {Packed | (number | bigint)[]} array is taken over
 * @param {PackedClass} Class
 * @returns {Growable}
 */
export function $growable(array, Class) {
  const { length } = array;
  if (!Array.isArray(array) || (Class === Int32Array && !array.every($isInt32))) return { length, $cells: array };
  const $cells = $carve(Class, Math.max(length, 8));
  for (let i = 0; i < length; i++) $cells[i] = /** @type {number} */ (array[i]);
  return { length, $cells };
}

/**
 * @param {object} value
 * @returns {value is Growable}
 */
export function $isGrowable(value) {
  return '$cells' in value;
}

/**
 * @param {Growable} list
 * @param {number} length
 * @param {number} fill
 */
export function $setLength(list, length, fill) {
  const old = list.length;
  if (length === old + 1 && old < list.$cells.length) list.$cells[old] = fill;
  else if (length > old) $lengthen(list, length, fill);
  list.length = length;
  return list;
}

/** @type {(list: Growable, length: number, fill: number) => void} */
const $lengthen = (list, length, fill) => {
  if (length > list.$cells.length) $addCapacity(list, length);
  list.$cells.fill(fill, list.length, length);
};

/** @type {(list: Growable, length: number) => void} */
const $addCapacity = (list, length) => {
  const old = list.$cells;
  const Class = /** @type {PackedClass} */ (old.constructor);
  const capacity = Math.min(Math.max(length, old.length * (old.length < 2 ** 16 ? 4 : 2)), $arrayLimit(true));
  if (Array.isArray(old) || (Class === Int32Array && !$fitsOutside(capacity * 4))) {
    const plain = $widenGrowable(list).$cells;
    $reserve((length - plain.length) * 12, length * 12);
    while (plain.length < length) /** @type {number[]} */ (plain).push(0);
  } else {
    const cells = $carve(Class, capacity);
    cells.set(old);
    list.$cells = cells;
  }
};

/** @param {Growable} list */
export function $widenGrowable(list) {
  if (!Array.isArray(list.$cells)) list.$cells = $widened($contents(list));
  return list;
}

/**
 * @param {Growable} text
 * @param {ArrayLike<number>} piece
 * @param {string} at
 */
export function $extendGrowable(text, piece, at) {
  const start = text.length;
  const { length } = piece;
  if (start + length > text.$cells.length) $addCapacity(text, $length(start + length, $arrayLimit(true), at));
  const cells = /** @type {Uint8Array} */ (text.$cells);
  // Calling `set` takes as long as copying some tens of bytes.
  if (length > 16) cells.set(piece, start);
  else for (let i = 0; i < length; i++) cells[start + i] = /** @type {number} */ (piece[i]);
  text.length = start + length;
  return text;
}

/**
 * The elements alone, to be read before the list next changes.
 * @param {Growable} list
 */
export function $contents({ length, $cells }) {
  return Array.isArray($cells) ? $cells.slice(0, length) : $cells.subarray(0, length);
}

/**
 * @param {Growable} list
 * @returns {Growable}
 */
export function $copyGrowable({ length, $cells }) {
  $reserve(length * 8, Array.isArray($cells) ? length * 8 : 0);
  return { length, $cells: $cells.slice(0, length) };
}
