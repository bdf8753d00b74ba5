import { $decoder, $encoder } from '../values/encoding.js';
import { $readSome } from './descriptors.js';

/**
 * A reader of standard input, as UTF-8 without a byte-order mark. Input whose mark says UTF-16, as PowerShell's `>`
 * writes it, is converted.
 */
export function $standardInput() {
  const buffer = new Uint8Array(65536);
  /** @type {((bytes: Uint8Array) => Uint8Array) | undefined} */
  let convert;
  return () => {
    let length = $readSome(0, buffer);
    if (length === 0) return null;
    if (convert) return convert(buffer.subarray(0, length));
    // Only a byte that can start a mark is worth waiting on: the rest of a line may not have been typed yet.
    const wanted = buffer[0] === 0xef ? 3 : Number(buffer[0]) >= 0xfe ? 2 : 1;
    for (let more = 1; length < wanted && more > 0; length += more) more = $readSome(0, buffer.subarray(length));
    const start = buffer.subarray(0, wanted).join();
    convert = (bytes) => bytes;
    if (start === '255,254' || start === '254,255') {
      const decoder = $decoder(buffer[0] === 0xff ? 'utf-16le' : 'utf-16be');
      convert = (bytes) => $encoder().encode(decoder.decode(bytes, { stream: true }));
    }
    return convert(buffer.subarray(start === '239,187,191' ? 3 : 0, length));
  };
}
