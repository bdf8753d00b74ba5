import type { Escape, Quoting } from './scanner.js';

/** Reads the two-character escape at `offset` from a table of second characters. */
export function tableEscape(table: Readonly<Record<string, string>>, text: string, offset: number): Escape {
  const second = String.fromCodePoint(text.codePointAt(offset + 1) ?? 10);
  return { length: 1 + second.length, value: table[second] };
}

const C_ESCAPES = {
  ...{ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' },
  ...{ '\\': '\\', "'": "'", '"': '"', '?': '?' },
};

/**
 * In a value with C's escapes, `\x80` to `\xFF` are raw bytes and no characters. They are carried as the lone
 * surrogates U+DC80 to U+DCFF, which runtime-js/values/encoding.js writes out as single bytes again.
 */
const RAW_BYTES = 0xdc00;

function cEscape(text: string, offset: number): Escape {
  const numeric = /^\\(?:([0-7]{1,3})|x([\dA-Fa-f]{1,2}))/.exec(text.slice(offset, offset + 4));
  if (!numeric) return tableEscape(C_ESCAPES, text, offset);
  const [written, octal, hexadecimal = ''] = numeric;
  const byte = octal ? Number.parseInt(octal, 8) : Number.parseInt(hexadecimal, 16);
  const value = byte > 0xff ? undefined : String.fromCharCode(byte < 0x80 ? byte : RAW_BYTES + byte);
  return { length: written.length, value };
}

const C_HINT = 'the escapes are \\a \\b \\f \\n \\r \\t \\v \\\\ \\\' \\" \\?, octal \\0 to \\377, and \\x00 to \\xFF';

export const C_STRING: Quoting = { quote: '"', plain: /[^"\\\n]+/y, escape: cEscape, hint: C_HINT };
export const C_CHAR: Quoting = { quote: "'", plain: /[^'\\\n]+/y, escape: cEscape, hint: C_HINT };

/** The byte that a char literal's value stands for, or nothing if it is not exactly one byte. */
export function byteOf(value: string): number | undefined {
  const code = value.length === 1 ? value.charCodeAt(0) : -1;
  if (code >= 0 && code < 0x80) return code;
  return code >= RAW_BYTES + 0x80 && code <= RAW_BYTES + 0xff ? code - RAW_BYTES : undefined;
}
