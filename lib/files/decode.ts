// Bytes to text. A file is UTF-8 unless its byte-order mark says UTF-16, and a byte that is not is called stray.
import { isUtf8 } from 'node:buffer';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { $decoder } from '../../runtime-js/values/encoding.js';
import { replaceMany } from '../source/pieces.js';

/** A source's text, in which U+FFFD stands for stray bytes. */
export function decode(bytes: Uint8Array): string {
  // The library's `legacyHookDecode` does the same, but its tables of old encodings would load at every start.
  return withoutEndMark($decoder(getBOMEncoding(bytes) ?? 'utf-8').decode(bytes));
}

/** The text of an input or an expected output, which may hold stray bytes on purpose, and so keeps them. */
export function decodeData(bytes: Uint8Array): string {
  if (getBOMEncoding(bytes)?.startsWith('utf-16')) return decode(bytes);
  return withoutEndMark(losslessText(bytes).replace(/^\uFEFF/, ''));
}

/** DOS editors end a file with Ctrl+Z. */
function withoutEndMark(text: string): string {
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** UTF-8 as text, with each stray byte as one of U+DC80 to U+DCFF. The runtime's `$text` gives the bytes back. */
export function losslessText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString();
  const sequence = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
  return replaceMany(buffer.toString('latin1'), sequence, (match) => {
    const own = Buffer.from(match, 'latin1');
    return isUtf8(own) ? own.toString() : String.fromCharCode(...Array.from(own, (byte) => 0xdc00 + byte));
  });
}

/** Shows the stray bytes of a lossless text, as in `caf\xE9`. */
export function spellStrayBytes(text: string): string {
  return replaceMany(
    text,
    /[\uDC80-\uDCFF]/gu,
    (byte) => `\\x${byte.charCodeAt(0).toString(16).slice(2).toUpperCase()}`,
  );
}
