import { $copyGrowable, $isGrowable } from './growable.js';
import { $copying } from './heap.js';

/**
 * A deep copy of a value of any type.
 * @param {unknown} value
 * @returns {unknown}
 */
export function $copyAny(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return $copying(value, 64).map($copyAny);
  if (ArrayBuffer.isView(value)) return /** @type {Uint8Array} */ (value).slice();
  return $isGrowable(value) ? $copyGrowable(value) : /** @type {{ $copy(): unknown }} */ (value).$copy();
}
