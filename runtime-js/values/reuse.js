// Giving a new list the storage of one that has died.
import { $ownsBuffer } from './slabs.js';

/** @typedef {import('./arrays.js').Packed | (number | bigint)[]} List */

/** No larger list is made in an old one, so that its length needs no check. */
export const $MOST_REUSED_CELLS = 2 ** 20;

/**
 * @param {List} array
 * @param {number} [blank] what each element becomes
 */
export function $clear(
  array,
  blank = /** @type {number} */ (array instanceof BigInt64Array ? /** @type {unknown} */ (0n) : 0),
) {
  // Calling `fill` takes as long as storing some tens of elements.
  if (array.length > 32) array.fill(blank);
  else for (let i = 0; i < array.length; i++) array[i] = blank;
}

/**
 * The old list, or another in its storage, with `length` elements that are all `fill`. It gives nothing if that would not suit.
 * @param {List | 0} old there may be none
 * @param {number} fill
 * @param {number | bigint} length
 */
export function $refillList(old, fill, length) {
  if (!old) return undefined;
  const list = old.length === length ? old : $inStorageOf(old, Number(length));
  if (list) $clear(list, fill);
  return list;
}

/**
 * A typed array serves for another length too, unless that would waste most of it.
 * @type {(old: List, length: number) => List | undefined}
 */
const $inStorageOf = (old, length) => {
  if (Array.isArray(old) || old.length < 256 || length > $MOST_REUSED_CELLS || length < old.length / 2)
    return undefined;
  const Class = /** @type {import('./arrays.js').PackedClass} */ (old.constructor);
  const fits = $ownsBuffer(old) && length * Class.BYTES_PER_ELEMENT <= old.buffer.byteLength;
  if (!fits && length > old.length * 2) return undefined;
  return new Class(fits ? old.buffer : new ArrayBuffer(Math.ceil(length * 1.5) * Class.BYTES_PER_ELEMENT), 0, length);
};

/**
 * The same for a list of rows, which must have just these lengths.
 * @param {List[] | 0} rows
 * @param {number} fill
 * @param {number | bigint} height
 * @param {number | bigint} width
 */
export function $refillRows(rows, fill, height, width) {
  if (!rows || rows.length !== height || rows.some((row) => row.length !== width)) return undefined;
  for (const row of rows) $clear(row, fill);
  return rows;
}
