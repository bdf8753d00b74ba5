// A wide int is always a bigint. Engines keep one in a register as long as it only passes through 64-bit arithmetic
// and BigInt64Arrays, so the conversions go through such an array and not through `Number()`, which would box it.
import { $boxed } from './heap.js';

const $whole = new BigInt64Array(1);
const $halves = new Int32Array($whole.buffer);
const $LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

/** @param {number | bigint} value a 64-bit int in its usual form */
export function $toWide(value) {
  if (typeof value === 'bigint') $whole[0] = value;
  else if (value === (value | 0)) $whole[0] = BigInt(value | 0);
  else {
    // Storing the halves apart would stall the processor when the whole is loaded.
    const high = (value - (value | 0)) / 4294967296;
    $whole[0] = BigInt.asIntN(64, BigInt(high | 0) * 4294967296n + BigInt(value | 0));
  }
  return /** @type {bigint} */ ($whole[0]);
}

/**
 * A wide int in the usual form of a 64-bit int.
 * @param {bigint} value
 */
export function $fromWide(value) {
  const low = $lowHalf(value);
  const high = /** @type {number} */ ($halves[1 - $LOW]);
  if (high === low >> 31) return low;
  const number = high * 4294967296 + (low >>> 0);
  return Math.abs(number) <= 9007199254740991 ? number : $boxed(/** @type {bigint} */ ($whole[0]));
}

/** @param {bigint} value */
export function $lowHalf(value) {
  $whole[0] = value;
  return /** @type {number} */ ($halves[$LOW]);
}
