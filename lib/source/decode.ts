import { $decoder, $decodeText } from '../../runtime-js/values/encoding.js';

const SAMPLE_SIZE = 4096;

/** The text in a source file's bytes (UTF-8, UTF-16 or Windows-1252), or nothing if they are not text. */
export function decode(bytes: Uint8Array): string | undefined {
  const wide = utf16Order(bytes);
  const text = wide ? $decoder(wide).decode(bytes) : $decodeText(bytes);
  // DOS editors end a file with Ctrl+Z.
  return looksBinary(text) ? undefined : text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** Goes by the byte-order mark, or else by the zero that every ASCII character has in UTF-16. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  let even = 0;
  let odd = 0;
  for (let i = sample.indexOf(0); i >= 0; i = sample.indexOf(0, i + 1)) {
    if (i % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 20 > sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const controls = sample.match(/[^\P{Cc}\t\n\v\f\r]/gu)?.length ?? 0;
  return controls > 2 && controls * (sample.includes('\0') ? 50 : 10) > sample.length;
}
