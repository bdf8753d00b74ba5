/**
 * A simulated browser, such as Jest's jsdom, hides Node's global decoder and encoder, and has none of its own.
 * @param {string} encoding
 * @param {{ ignoreBOM?: boolean }} [options]
 */
export function $decoder(encoding, options) {
  return new (globalThis.TextDecoder ?? process.getBuiltinModule('node:util').TextDecoder)(encoding, options);
}

export function $encoder() {
  return new (globalThis.TextEncoder ?? process.getBuiltinModule('node:util').TextEncoder)();
}

/**
 * Bytes as text: U+FFFD stands for those that are not UTF-8.
 * @param {Uint8Array} bytes
 */
export function $decodeText(bytes) {
  return $decoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/**
 * A string's UTF-8 bytes. The lone surrogates U+DC80 to U+DCFF stand for the raw bytes that C's escapes can write.
 * @param {string} string
 */
export function $text(string) {
  const ascii = new Uint8Array(string.length);
  for (let i = 0; i < string.length; i++) {
    const code = string.charCodeAt(i);
    if (code > 0x7f) return $encodeBeyondAscii(string);
    ascii[i] = code;
  }
  return ascii;
}

/** @param {string} string */
function $encodeBeyondAscii(string) {
  const encoder = $encoder();
  const bytes = new Uint8Array(string.length * 3);
  let length = 0;
  string.split(/([\udc80-\udcff])/u).forEach((piece, n) => {
    if (n % 2 === 1) bytes[length++] = piece.charCodeAt(0) & 0xff;
    else length += encoder.encodeInto(piece, bytes.subarray(length)).written;
  });
  return bytes.slice(0, length);
}
