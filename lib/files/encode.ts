// The way back from decode.ts, for a source that is formatted.
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { $text } from '../../runtime-js/values/encoding.js';
import { decode, losslessText } from './decode.js';

/**
 * Encodes a text that differs from the file's only in white space, with the file's byte-order mark, stray bytes and
 * final Ctrl+Z. Gives nothing for damaged UTF-16, whose bytes cannot be given back.
 */
export function encodeLike(bytes: Uint8Array, changed: string): Uint8Array | undefined {
  const encoding = getBOMEncoding(bytes);
  function encode(text: string): Uint8Array {
    if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
    if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
    const strays = losslessText(bytes).matchAll(/[\uFFFD\uDC80-\uDCFF]+/gu);
    return $text(text.replace(/\uFFFD+/g, () => strays.next().value?.[0] ?? ''));
  }
  const start = encoding ? '\uFEFF' : '';
  const end = ['', '\x1a'].find((mark) => Buffer.compare(encode(start + decode(bytes) + mark), bytes) === 0);
  return end === undefined ? undefined : encode(start + changed + end);
}
