// Arithmetic and formatting from first principles. Integers are bigints, and 32-bit floats are rounded and printed
// from exact fractions, so none of the shortcuts that generated code takes is used here.

const isNegative = (x) => x < 0 || Object.is(x, -0);

export function wrap(value, bits) {
  const modulus = 1n << BigInt(bits);
  const low = ((value % modulus) + modulus) % modulus;
  return low * 2n < modulus ? low : low - modulus;
}

export function power(base, exponent, bits) {
  if (exponent === 0n) return 1n;
  const half = power(base, exponent / 2n, bits);
  return wrap(half * half * (exponent % 2n === 1n ? base : 1n), bits);
}

/** Toward zero and saturating; NaN gives 0. */
export function truncate(x, bits) {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(x)) return 0n;
  if (x >= limit) return limit - 1n;
  return x <= -limit ? -limit : BigInt(Math.trunc(x));
}

/** The size of a finite number, as `[numerator, denominator]`. */
function fraction(x) {
  let [size, shift] = [Math.abs(x), 0n];
  for (; !Number.isInteger(size); shift += 16n) size *= 65536;
  return [BigInt(size), 1n << shift];
}

/** The fraction divided by `base ** exponent`. */
function scale([top, bottom], base, exponent) {
  const factor = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [top * factor, bottom] : [top, bottom * factor];
}

/** The nearest integer, and the even one on a tie. */
function nearest([top, bottom]) {
  const [whole, twiceRest] = [top / bottom, (top % bottom) * 2n];
  return twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n) ? whole + 1n : whole;
}

/** The exponent of a positive fraction's leading digit. */
function magnitude(size, base) {
  const guess = size[0].toString(Number(base)).length - size[1].toString(Number(base)).length;
  const [top, bottom] = scale(size, base, guess);
  return top < bottom ? guess - 1 : guess;
}

function nearestSingle(size) {
  const unit = Math.max(magnitude(size, 2n) - 23, -149);
  const [top, bottom] = scale([nearest(scale(size, 2n, unit)), 1n], 2n, -unit);
  return top >= bottom << 128n ? Infinity : Number(top) / Number(bottom);
}

/** Rounds to 32 bits. Rounding a 64-bit sum, product or quotient again gives what one rounding would. */
export function single(x) {
  return x === 0 || !Number.isFinite(x) ? x : Math.sign(x) * nearestSingle(fraction(x));
}

/** As C's `%f`. */
export function fixedText(x) {
  if (Number.isNaN(x)) return 'nan';
  const sign = isNegative(x) ? '-' : '';
  if (!Number.isFinite(x)) return `${sign}inf`;
  const digits = String(nearest(scale(fraction(x), 10n, -6))).padStart(7, '0');
  return `${sign}${digits.slice(0, -6)}.${digits.slice(-6)}`;
}

/** The fewest digits, but two as in Java, that identify a positive 32-bit float, and the exponent of the first. */
function shortestDigits(x) {
  const size = fraction(x);
  for (let unit = magnitude(size, 10n) - 1; ; unit--) {
    const [top, bottom] = scale(size, 10n, unit);
    const closest = nearest([top, bottom]);
    const candidates = [closest, closest * bottom > top ? closest - 1n : closest + 1n];
    const found = candidates.find((digits) => nearestSingle(scale([digits, 1n], 10n, -unit)) === x);
    if (found) return [String(found).replace(/0+$/, ''), unit + String(found).length - 1];
  }
}

/** As Java's `Float.toString`. */
export function javaText(x) {
  if (isNegative(x)) return `-${javaText(-x)}`;
  if (!Number.isFinite(x)) return String(x);
  if (x === 0) return '0.0';
  const [digits, exponent] = shortestDigits(x);
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || 0}E${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || 0}`;
}
