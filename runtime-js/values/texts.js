// Texts in hot code, which are plain arrays while they are short.
import { $append, $arrayLimit, $concat, $length } from './arrays.js';
import { $reserve } from './heap.js';
import { $ownsBuffer } from './slabs.js';

/** @typedef {Uint8Array | number[]} Text */

/**
 * @param {Text} first is taken over
 * @param {Text} second may be the same
 * @param {string} at
 */
export function $extendPlain(first, second, at) {
  const { length } = second;
  if (!Array.isArray(first) || length > 64 || first.length > 2 ** 12) return $append(first, second, at);
  $reserve(length * 12, first.length * 12);
  for (let i = 0; i < length; i++) first.push(/** @type {number} */ (second[i]));
  return first;
}

/**
 * @param {Text} first
 * @param {Text} second
 * @param {string} at
 */
export function $concatPlain(first, second, at) {
  const isShort = Array.isArray(first) && first.length + second.length <= 64;
  return isShort ? $extendPlain(first.slice(), second, at) : $concat(first, second, at);
}

/** @typedef {{ length: number, short: number[] | undefined, bytes: Uint8Array }} Builder the text is `short`, or else the start of `bytes` */

const $NO_BYTES = new Uint8Array(0);

/**
 * @param {Text} text is taken over
 * @returns {Builder}
 */
export function $builder(text) {
  const { length } = text;
  if (Array.isArray(text)) return { length, short: text, bytes: $NO_BYTES };
  return { length, short: undefined, bytes: $ownsBuffer(text) ? new Uint8Array(text.buffer) : text };
}

/**
 * @param {Builder} builder
 * @param {Text} piece
 * @param {string} at
 */
export function $build(builder, piece, at) {
  const start = builder.length;
  const { length } = piece;
  if (length > 16 || start + length > builder.bytes.length) $buildMuch(builder, piece, at);
  else for (let i = 0; i < length; i++) builder.bytes[start + i] = /** @type {number} */ (piece[i]);
  builder.length = start + length;
}

/** @type {(builder: Builder, piece: Text, at: string) => void} */
const $buildMuch = (builder, piece, at) => {
  const { length: start, short, bytes } = builder;
  const length = $length(start + piece.length, $arrayLimit(true), at);
  if (short && length <= 64) {
    $extendPlain(short, piece, at);
    return;
  }
  if (length > bytes.length) {
    builder.bytes = new Uint8Array(Math.min(length * 2, $arrayLimit(true)));
    builder.bytes.set(short ?? bytes);
    builder.short = undefined;
  }
  builder.bytes.set(piece, start);
};

/** @param {Builder} builder */
export function $built({ length, short, bytes }) {
  return short ?? bytes.subarray(0, length);
}
