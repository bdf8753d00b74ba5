// C's classes of characters, in its default locale, where only ASCII has any.

/** @param {number} byte */
export function $isupper(byte) {
  return byte >= 65 && byte <= 90;
}

/** @param {number} byte */
export function $islower(byte) {
  return byte >= 97 && byte <= 122;
}

/** @param {number} byte */
export function $isalpha(byte) {
  return $islower(byte | 32);
}

/** @param {number} byte */
export function $isdigit(byte) {
  return byte >= 48 && byte <= 57;
}

/** @param {number} byte */
export function $isalnum(byte) {
  return $isalpha(byte) || $isdigit(byte);
}

/** @param {number} byte */
export function $isspace(byte) {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** @param {number} byte */
export function $toupper(byte) {
  return $islower(byte) ? byte - 32 : byte;
}

/** @param {number} byte */
export function $tolower(byte) {
  return $isupper(byte) ? byte + 32 : byte;
}
