// JSON has no bigint, and its readers round a number beyond 2^53. So such an int goes as a string of its digits.

/** @param {unknown} value */
export function $jsonOf(value) {
  if (typeof value !== 'bigint') return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/**
 * The int that `$jsonOf` writes as this string, if there is one.
 * @param {string} text
 */
export function $intOfJson(text) {
  return /^-?[1-9]\d{15,18}$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : undefined;
}

/** @this {unknown[]} */
function $arrayToJson() {
  return this.map($jsonOf);
}

/**
 * Lets `JSON.stringify` take an array of bigints. The method is not enumerable, so the array still equals a plain one.
 * @param {unknown[]} items
 */
export function $withToJson(items) {
  return Object.defineProperty(items, 'toJSON', { value: $arrayToJson, writable: true, configurable: true });
}
