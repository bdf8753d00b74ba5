import { $contents, $isGrowable } from './growable.js';

/**
 * Whether two values of one type have the same contents.
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
export function $equal(a, b) {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const packed = ArrayBuffer.isView(a);
  const indexed = packed || Array.isArray(a);
  if (!indexed && $isGrowable(a) && $isGrowable(b)) return $equal($contents(a), $contents(b));
  const left = /** @type {ArrayLike<unknown>} */ (indexed ? a : Object.values(a));
  const right = /** @type {ArrayLike<unknown>} */ (indexed ? b : Object.values(b));
  if (left.length !== right.length) return false;
  // Even an object's being the same one proves nothing: it may hold a NaN.
  for (let i = 0; i < left.length; i++) if (packed ? left[i] !== right[i] : !$equal(left[i], right[i])) return false;
  return true;
}
