/**
 * Whether two values of one type have the same contents.
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
export function $equal(a, b) {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const indexed = Array.isArray(a) || ArrayBuffer.isView(a);
  const left = /** @type {ArrayLike<unknown>} */ (indexed ? a : Object.values(a));
  const right = /** @type {ArrayLike<unknown>} */ (indexed ? b : Object.values(b));
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (!$equal(left[i], right[i])) return false;
  return true;
}
