// The way back from decode.ts, for a file that is rewritten.
import { $decodeText, $encoder } from '../../runtime-js/values/encoding.js';

type Encoder = (text: string) => Uint8Array;

const utf8: Encoder = (text) => $encoder().encode(text);

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let n = 0; n < text.length; n++) view.setUint16(2 * n, text.charCodeAt(n), littleEndian);
  return new Uint8Array(view.buffer);
}

function windows1252(text: string): Uint8Array {
  const characters = $decodeText(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return new Uint8Array(text.length).map((_, n) => characters.indexOf(text.charAt(n)));
}

const ENCODERS: readonly Encoder[] = [utf8, windows1252, (text) => utf16(text, true), (text) => utf16(text, false)];

/** What decoding may have dropped around the text: a byte-order mark, and Ctrl+Z. */
const FRAMES = ['', '\uFEFF'].flatMap((start) => ['', '\x1a'].map((end) => ({ start, end })));

/** The encoder that gives back exactly the bytes from which the text was decoded. There is none for damaged UTF-16. */
export function encoderOf(text: string, bytes: Uint8Array): Encoder | undefined {
  for (const { start, end } of FRAMES) {
    for (const encode of ENCODERS) {
      const again = encode(start + text + end);
      const isSame = again.length === bytes.length && again.every((byte, n) => byte === bytes[n]);
      if (isSame) return (changed) => encode(start + changed + end);
    }
  }
  return undefined;
}
