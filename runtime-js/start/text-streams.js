// Input and output as strings, for hosts that are not a process.
import { $decoder, $text } from '../values/encoding.js';

/**
 * Turns a taker of text into a taker of UTF-8 bytes, which may split a character between two calls.
 * @param {(text: string) => void} write
 */
export function $decoding(write) {
  const decoder = $decoder('utf-8', { ignoreBOM: true });
  /** @param {Uint8Array} [bytes] left out at the end */
  return (bytes) => {
    const text = decoder.decode(bytes, { stream: bytes !== undefined });
    if (text !== '') write(text);
  };
}

/**
 * A reader that gives the whole text and then ends.
 * @param {string | Uint8Array} text
 */
export function $readerOf(text) {
  const chunks = [typeof text === 'string' ? $text(text.replace(/^\uFEFF/, '')) : text];
  return () => chunks.pop() ?? null;
}
