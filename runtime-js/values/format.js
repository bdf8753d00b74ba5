// Values to strings.
import { $decimalToF32 } from './parse.js';

/** @param {number} value */
export function $formatInt(value) {
  return String(value);
}

/** @param {boolean} value */
export function $formatBool(value) {
  return value ? 'true' : 'false';
}

/**
 * As C's `%f`: the exact value, rounded to six places with ties to even.
 * @param {number} value
 */
export function $formatFixed(value) {
  if (Number.isNaN(value)) return 'nan';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const size = Math.abs(value);
  if (size >= 1e21) return sign + (size === Number.POSITIVE_INFINITY ? 'inf' : `${BigInt(size)}.000000`);
  const whole = Math.floor(size);
  const millionths = (size - whole) * 1e6;
  // The product is rounded, which can move it onto a half but never across one.
  if (whole < 2 ** 53 && millionths < 999999 && millionths - Math.floor(millionths) !== 0.5) {
    return `${sign}${whole}.${String(1e6 + Math.round(millionths)).slice(1)}`;
  }
  // `toFixed` rounds ties up. The ties are the odd multiples of 2^-7, and they end in 25 or 75.
  const exact = (size * 128) % 2 === 1 ? size.toFixed(7) : '';
  return sign + (exact.endsWith('25') ? exact.slice(0, -1) : size.toFixed(6));
}

/**
 * As Java's `Float.toString`.
 * @param {number} value
 */
export function $formatF32(value) {
  if (!Number.isFinite(value)) return String(value);
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const size = Math.abs(value);
  if (size < 1e7 && Number.isInteger(size)) return `${sign}${size}.0`;
  if (size >= 1e-3 && size < 1e7) return sign + $shortestFraction(size);
  const [digits = '', exponent] = $shortestDecimal(size).toExponential().split('e');
  return `${sign}${digits.length === 1 ? `${digits}.0` : digits}E${Number(exponent)}`;
}

/**
 * As `$shortestDecimal`, but faster, for a float from 10^-3 to 10^7 that is not whole. It needs eleven places at most,
 * so `scaled` is exact, and no quotient is near enough to the middle of two floats to be rounded onto it.
 * @param {number} size
 */
function $shortestFraction(size) {
  for (let scale = 10; scale < 1e12; scale *= 10) {
    const scaled = size * scale;
    const nearest = Math.round(scaled);
    const decimal = (nearest - scaled === 0.5 ? nearest - (nearest % 2) : nearest) / scale;
    if (Math.fround(decimal) === size) return decimal;
  }
  return size;
}

/**
 * The decimal of fewest digits, but at least two, that reads back as this positive float; of several, the nearest.
 * @param {number} size
 */
function $shortestDecimal(size) {
  // A normal float's neighbours are so near that, if fewer than six digits identify it, six give the same number.
  for (let places = size < 2 ** -126 ? 1 : 5; ; places++) {
    const [mantissa = '', exponent] = size.toExponential(places).split('e');
    const nearest = Number(mantissa.replace('.', ''));
    const scale = Number(exponent) - places;
    // A tie goes to the even digit. Above a power of two the floats are twice as far apart, so one more may do.
    const tie = nearest % 2 === 1 && Number(`${nearest * 10 - 5}e${scale - 1}`) === size;
    for (const digits of [tie ? nearest - 1 : nearest, nearest, nearest + 1]) {
      if ($decimalToF32(`${digits}e${scale}`) === size) return Number(`${digits}e${scale}`);
    }
  }
}
