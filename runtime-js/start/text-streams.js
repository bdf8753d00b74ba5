// Input and output as strings, for hosts that are not a process.
import { $decoder, $text } from '../values/encoding.js';
import { $execute } from './instance.js';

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

/**
 * Runs a program on the given input, and collects its output.
 * @param {() => import('./instance.js').Instance} program
 * @param {string} stdin
 */
export function $capture(program, stdin) {
  let stdout = '';
  const write = $decoding((text) => {
    stdout += text;
  });
  const outcome = $execute(program, { write, read: $readerOf(stdin), byLines: false });
  write();
  return { stdout, ...outcome };
}
