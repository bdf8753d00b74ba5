// Making arrays. Packed ones are typed arrays; those of strings, 64-bit ints and aggregates are plain ones.
import { $fail } from './errors.js';
import { $reserve } from './heap.js';
import { $BYTES_ON_HEAP, $carve, $ownsBuffer, $TYPED_ARRAY_BYTES } from './slabs.js';

/** @typedef {Uint8Array | Int32Array | Float32Array | Float64Array} Packed */
/** @typedef {{ new (length: number): Packed, new (buffer: ArrayBufferLike, offset: number, length: number): Packed, BYTES_PER_ELEMENT: number }} PackedClass */

/**
 * The most elements that one array may have. A plain array lives on the engine's heap, and turns slow beyond 2^25.
 * @param {boolean} packed
 */
export function $arrayLimit(packed) {
  return packed ? 2 ** 28 : 2 ** 25;
}

/**
 * @param {number | bigint} length
 * @param {number} limit
 * @param {string} at
 */
export function $length(length, limit, at) {
  return length >= 0 && length <= limit ? /** @type {number} */ (length) : $badLength(length, limit, at);
}

/**
 * Apart from `$length`, since V8 would write out the number ahead of two inlined checks of it, also where both pass.
 * @type {(length: number | bigint, limit: number, at: string) => never}
 */
const $badLength = (length, limit, at) =>
  length < 0
    ? $fail('negative-length', `an array cannot have ${length} elements`, at)
    : $fail('array-too-large', `an array of ${length} elements is over the limit of ${limit}`, at);

/**
 * Checks the length of an array of arrays, given the lengths of its further dimensions.
 * @param {number} length
 * @param {(number | bigint)[]} inner
 * @param {number} limit
 * @param {string} at
 */
export function $rows(length, inner, limit, at) {
  let total = BigInt(length);
  for (const size of inner) total *= size < 0 ? 0n : BigInt(size);
  $length(total, limit, at);
  return length;
}

/**
 * @template T
 * @param {number} length
 * @param {T} value
 * @returns {T[]}
 */
export function $filled(length, value) {
  $reserve(length * 8, length * 8);
  if (value === 0 && length <= 8192) return /** @type {T[]} */ ($zeros(length));
  // `new Array(length)` would be marked as having holes, which costs a test at every read. Joining makes none.
  const chunk = [];
  while (chunk.length < Math.min(length, 8192)) chunk.push(value);
  if (length <= 8192) return chunk.slice();
  return chunk.slice(0, length % 8192).concat(...new Array(Math.floor(length / 8192)).fill(chunk));
}

/** @type {unknown[]} */
const $ZEROS = [];

/** @param {number} length */
function $zeros(length) {
  while ($ZEROS.length < length) $ZEROS.push(0);
  return $ZEROS.slice(0, length);
}

/**
 * Cuts a plain array or extends it with new values, in place.
 * @template T
 * @param {T[]} array
 * @param {number} length
 * @param {() => T} make
 */
export function $resize(array, length, make) {
  if (length === array.length - 1) array.pop();
  else if (length < array.length) array.length = length;
  for (let missing = length - array.length; missing > 0; missing--) {
    // An array that is full moves to one half as large again.
    $reserve(64, array.length * 12);
    array.push(make());
  }
  return array;
}

/**
 * A packed array of a new length, which takes over the old one's storage. Spare room makes growing by steps linear.
 * @param {Packed} array
 * @param {number} length
 * @param {number} fill
 */
export function $resizePacked(array, length, fill) {
  const Class = /** @type {PackedClass} */ (array.constructor);
  $reserve($TYPED_ARRAY_BYTES, 0);
  // A short array gets no buffer of its own. One that has one keeps it, so that a length near the limit costs no more.
  const hasBuffer = array.byteLength > $BYTES_ON_HEAP && $ownsBuffer(array);
  if (!hasBuffer && length * array.BYTES_PER_ELEMENT <= 2 * $BYTES_ON_HEAP) {
    const short = $carve(Class, length);
    for (let i = 0; i < length; i++) short[i] = array[i] ?? fill;
    return short;
  }
  const fits = $ownsBuffer(array) && length * array.BYTES_PER_ELEMENT <= array.buffer.byteLength;
  const storage = fits ? array : new Class(Math.max(length, Math.ceil(array.length * 1.5)));
  if (!fits) storage.set(array);
  return new Class(storage.buffer, 0, length).fill(fill, array.length);
}

/**
 * Stores values at the start of an array.
 * @template {{ [index: number]: unknown }} T
 * @param {T} array
 * @param {unknown[]} values
 */
export function $startWith(array, values) {
  for (let i = 0; i < values.length; i++) array[i] = values[i];
  return array;
}

/**
 * @param {ArrayLike<number>} first
 * @param {ArrayLike<number>} second
 * @param {string} at
 */
export function $concat(first, second, at) {
  const joined = new Uint8Array($length(first.length + second.length, $arrayLimit(true), at));
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/**
 * @param {Uint8Array | number[]} first is taken over
 * @param {ArrayLike<number>} second
 * @param {string} at
 */
export function $append(first, second, at) {
  const start = first.length;
  const { length } = second;
  const total = $length(start + length, $arrayLimit(true), at);
  if (total <= $BYTES_ON_HEAP) return $concat(first, second, at);
  const buffer = Array.isArray(first) || !$ownsBuffer(first) ? undefined : first.buffer;
  const fits = buffer !== undefined && total <= buffer.byteLength;
  const joined = new Uint8Array(fits ? buffer : new ArrayBuffer(Math.max(total, Math.ceil(start * 1.5))), 0, total);
  if (!fits) joined.set(first);
  // Calling `set` takes as long as copying some tens of bytes.
  if (length > 16) joined.set(second, start);
  else for (let i = 0; i < length; i++) joined[start + i] = /** @type {number} */ (second[i]);
  return joined;
}
