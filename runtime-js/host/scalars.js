// How numbers, bools, chars and strings cross between a host and a program.
import { $decodeText, $text } from '../values/encoding.js';
import { $narrow } from '../values/int64.js';
import { $intOfJson, $withToJson } from './json.js';

/** @typedef {import('./crossing.js').HostType} HostType */

/** @param {unknown} value */
function $unchanged(value) {
  return value;
}

/** @type {HostType} */
export const $hostI32 = {
  name: 'a 32-bit int',
  Packed: Int32Array,
  holders: ['Int32Array', 'Float64Array'],
  accept(value, crossing) {
    return typeof value === 'number' && (value | 0) === value ? value | 0 : crossing.refuse(this.name, value);
  },
  give: $unchanged,
};

/** @type {HostType} */
export const $hostI64 = {
  name: 'a 64-bit int',
  holders: ['BigInt64Array'],
  adorn: $withToJson,
  accept(value, crossing) {
    const big = typeof value === 'string' ? $intOfJson(value) : value;
    if (typeof big === 'bigint' && BigInt.asIntN(64, big) === big) return $narrow(big);
    if (typeof value === 'number' && Number.isSafeInteger(value)) return value + 0;
    return crossing.refuse(`${this.name} (a bigint, or a number that is a safe integer)`, value);
  },
  give: (value) => BigInt(/** @type {number | bigint} */ (value)),
};

/** @type {HostType} */
export const $hostF32 = {
  name: 'a 32-bit float',
  Packed: Float32Array,
  holders: ['Float32Array', 'Float64Array'],
  accept(value, crossing) {
    const fits = typeof value === 'number' && Number.isFinite(Math.fround(value)) === Number.isFinite(value);
    return fits ? Math.fround(value) : crossing.refuse(this.name, value);
  },
  give: $unchanged,
};

/** @type {HostType} */
export const $hostF64 = {
  name: 'a number',
  Packed: Float64Array,
  holders: ['Float64Array'],
  accept(value, crossing) {
    return typeof value === 'number' ? value : crossing.refuse(this.name, value);
  },
  give: $unchanged,
};

/** @type {HostType} */
export const $hostBool = {
  name: 'a boolean',
  Packed: Uint8Array,
  accept(value, crossing) {
    return typeof value === 'boolean' ? value : crossing.refuse(this.name, value);
  },
  give: (value) => Boolean(value),
};

/** @type {HostType} */
export const $hostChar = {
  name: 'a char',
  Packed: Uint8Array,
  accept(value, crossing) {
    if (typeof value === 'string' && value.length === 1 && value.charCodeAt(0) <= 0xff) return value.charCodeAt(0);
    return crossing.refuse(`${this.name} (a string of one character up to U+00FF)`, value);
  },
  give: (value) => String.fromCharCode(/** @type {number} */ (value)),
};

/** @type {HostType} */
export const $hostString = {
  name: 'a string',
  accept(value, crossing) {
    return typeof value === 'string' ? value : crossing.refuse(this.name, value);
  },
  give: $unchanged,
};

/**
 * A string that the program holds as UTF-8 bytes.
 * @type {HostType}
 */
export const $hostText = {
  name: 'a string',
  accept(value, crossing) {
    return typeof value === 'string' ? $text(value) : crossing.refuse(this.name, value);
  },
  give: (value) => $decodeText(/** @type {Uint8Array} */ (value)),
};
