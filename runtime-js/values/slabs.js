// A typed array of over 64 bytes gets its memory from the system, which takes a microsecond or more. In hot code the
// small ones are therefore cut from a common buffer. None starts at its beginning, which is how `$ownsBuffer` tells.
import { $copying, $reserve } from './heap.js';

/** @typedef {import('./arrays.js').Packed} Packed */

/** V8 keeps so short an array on its own heap, until something asks for its buffer. */
export const $BYTES_ON_HEAP = 64;

/** Roughly what a typed array takes of the heap, however long it is. */
export const $TYPED_ARRAY_BYTES = 256;

let $slab = new ArrayBuffer(0);
let $slabUsed = 0;

/**
 * Like `new Class(length)`.
 * @param {import('./arrays.js').PackedClass} Class
 * @param {number} length
 */
export function $carve(Class, length) {
  $reserve($TYPED_ARRAY_BYTES, 0);
  const bytes = length * Class.BYTES_PER_ELEMENT;
  if (bytes <= $BYTES_ON_HEAP || bytes > 16384) return new Class(length);
  if ($slabUsed + bytes > $slab.byteLength) {
    // One array that lives on keeps its whole buffer, so that is only so many times as large.
    $slab = new ArrayBuffer(Math.min(bytes * 32, 65536));
    $slabUsed = 8;
  }
  const array = new Class($slab, $slabUsed, length);
  $slabUsed += (bytes + 7) & -8;
  return array;
}

/**
 * Like `list.slice()`.
 * @param {Packed | unknown[]} list
 */
export function $duplicate(list) {
  if (Array.isArray(list)) return $copying(list, 8).slice();
  const copy = $carve(/** @type {import('./arrays.js').PackedClass} */ (list.constructor), list.length);
  copy.set(list);
  return copy;
}

/**
 * Whether the array may grow into the rest of its buffer.
 * @param {Packed} array
 */
export function $ownsBuffer(array) {
  return array.byteOffset === 0;
}
