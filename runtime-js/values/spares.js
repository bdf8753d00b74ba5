// Lists that have died, kept in a bin for new ones of the same size. A bin has one kind: of numbers, or of rows of them.
import { $resizePacked } from './arrays.js';
import { $clear } from './pinned.js';
import { $ownsBuffer } from './slabs.js';

/** @typedef {import('./arrays.js').Packed} Packed */
/** @typedef {Packed | (number | bigint)[]} List */

/** A bin is never emptied, so it takes only a few lists, and none that is huge. */
const $MOST_SPARES = 4;
export const $MOST_SPARE_CELLS = 2 ** 20;

/**
 * @template {List | List[]} T
 * @param {T[]} bin
 * @param {T} list
 */
export function $release(bin, list) {
  if (list.length === 0 || list.length > $MOST_SPARE_CELLS) return;
  if (bin.length === $MOST_SPARES) bin.shift();
  bin.push(list);
}

/**
 * @param {List[][]} bin
 * @param {List[]} rows
 */
export function $releaseRows(bin, rows) {
  let cells = 0;
  for (const row of rows) cells += row.length;
  if (cells <= $MOST_SPARE_CELLS) $release(bin, rows);
}

/**
 * @param {List[]} bin
 * @param {number | bigint} length
 */
export function $hasSpare(bin, length) {
  return bin.length > 0 && (bin[bin.length - 1]?.length === length || $findSpare(bin, length));
}

/** @type {(bin: List[], length: number | bigint) => boolean} */
const $findSpare = (bin, length) => {
  for (let n = bin.length - 2; n >= 0; n--) if (bin[n]?.length === length) return $toEnd(bin, n);
  // A long typed array serves for another length too, unless that would waste most of it.
  const last = /** @type {List} */ (bin[bin.length - 1]);
  if (typeof length !== 'number' || length > $MOST_SPARE_CELLS || Array.isArray(last) || last.length < 4096)
    return false;
  const room = last.buffer.byteLength / last.BYTES_PER_ELEMENT;
  if (!$ownsBuffer(last) || length < room / 2 || length > room * 1.5) return false;
  bin[bin.length - 1] = $resizePacked(last, length, /** @type {number} */ (last[0]));
  return true;
};

/**
 * @param {List[][]} bin
 * @param {number | bigint} height
 * @param {number | bigint} width
 */
export function $hasSpareRows(bin, height, width) {
  for (let n = bin.length - 1; n >= 0; n--) {
    const rows = /** @type {List[]} */ (bin[n]);
    let count = 0;
    while (count < rows.length && rows[count]?.length === width) count++;
    if (count === rows.length && count === height) return $toEnd(bin, n);
  }
  return false;
}

/**
 * @param {unknown[]} bin
 * @param {number} n
 */
function $toEnd(bin, n) {
  const found = bin[n];
  bin[n] = bin[bin.length - 1];
  bin[bin.length - 1] = found;
  return true;
}

/**
 * @param {List[]} bin
 * @param {number} fill
 */
export function $spare(bin, fill) {
  const list = /** @type {List} */ (bin.pop());
  $clear(list, fill);
  return list;
}

/** @param {List[]} bin */
export function $spareAsItIs(bin) {
  return bin.pop();
}

/**
 * @param {List[][]} bin
 * @param {number} fill
 */
export function $spareRows(bin, fill) {
  const rows = /** @type {List[]} */ (bin.pop());
  for (const row of rows) $clear(row, fill);
  return rows;
}
