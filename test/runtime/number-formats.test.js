// The runtime's conversions between numbers and text, against exact arithmetic on bigints.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { $formatF32, $formatFixed } from '../../runtime-js/values/format.js';
import { $decimalToF32, $parseBool, $parseF32, $parseI32 } from '../../runtime-js/values/parse.js';

const LARGEST_BITS = 0x7f7fffff;

const holds = (arbitrary, assertion) => fc.assert(fc.property(arbitrary, assertion), { seed: 1, numRuns: 3000 });
const floatOf = (bits) => new Float32Array(Uint32Array.of(bits).buffer)[0];
const bitsOf = (float) => new Uint32Array(Float32Array.of(float).buffer)[0];
const abs = (n) => (n < 0n ? -n : n);
const failsWith = (message) => ({ code: 'invalid-conversion', message, line: 2, column: 3 });

/** The float of these bits in units of 10^-151, in which it and the middles beside it are whole. */
const unitsOf = (bits) => (bits > LARGEST_BITS ? 2n ** 278n : BigInt(floatOf(bits) * 2 ** 150)) * 5n ** 150n * 10n;
const middleAbove = (bits) => (unitsOf(bits) + unitsOf(bits + 1)) / 2n;

/** Each power of two and its neighbours, and the smallest floats. */
const EDGE_BITS = Array.from({ length: 255 }, (_, n) => [n + 1, (n << 23) - 1, n << 23, (n << 23) + 1])
  .flat()
  .filter((bits) => bits > 0)
  .concat(LARGEST_BITS);
const anyBits = fc.noBias(fc.integer({ min: 1, max: LARGEST_BITS }));
/** From 10^-3 to 10^7, some with few binary digits, which is where ties are. */
const everydayBits = fc
  .noBias(fc.tuple(fc.integer({ min: bitsOf(1e-3), max: bitsOf(1e7) }), fc.nat(22)))
  .map(([bits, zeros]) => (bits >> zeros) << zeros);

function exactFixed(value) {
  let [numerator, denominator] = [Math.abs(value), 1n];
  for (; !Number.isInteger(numerator); denominator *= 2n) numerator *= 2;
  const scaled = BigInt(numerator) * 1_000_000n;
  const [down, twiceRest] = [scaled / denominator, (scaled % denominator) * 2n];
  const up = twiceRest > denominator || (twiceRest === denominator && down % 2n === 1n);
  const digits = String(up ? down + 1n : down).padStart(7, '0');
  return `${value < 0 || Object.is(value, -0) ? '-' : ''}${digits.slice(0, -6)}.${digits.slice(-6)}`;
}

/** Of the decimals with fewest digits, but two at least, that round to this float: the nearest, then the even one. */
function exactShortest(bits) {
  const [low, value, high] = [middleAbove(bits - 1), unitsOf(bits), middleAbove(bits)];
  const identifies = (units) => (bits % 2 === 0 ? low <= units && units <= high : low < units && units < high);
  for (let unit = 10n ** BigInt(String(value).length - 2); ; unit /= 10n) {
    const distance = (digits) => abs(digits * unit - value) * 2n + (digits % 2n);
    const [best] = [value / unit, value / unit + 1n]
      .filter((digits) => identifies(digits * unit))
      .sort((a, b) => Number(distance(a) - distance(b)));
    if (best) return Number(`${best * unit}e-151`);
  }
}

test('%f prints special values, ties and carries as C does', () => {
  const table = [
    [-0, '-0.000000'],
    [-1e-9, '-0.000000'],
    [0.0078125, '0.007812'],
    [0.0234375, '0.023438'],
    [9.9999996, '10.000000'],
    [2 ** 60, '1152921504606846976.000000'],
    [1e22, '10000000000000000000000.000000'],
    [Number.POSITIVE_INFINITY, 'inf'],
    [Number.NEGATIVE_INFINITY, '-inf'],
    [Number.NaN, 'nan'],
  ];
  for (const [value, text] of table) assert.equal($formatFixed(value), text);
});

test('%f is the exact value, rounded to even', () => {
  const nearTies = fc.nat().map((n) => (n + 0.5) / 1e6);
  const dyadic = fc.tuple(fc.maxSafeInteger(), fc.nat(60)).map(([n, shift]) => n / 2 ** shift);
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  for (const values of [finite, nearTies, dyadic, everydayBits.map(floatOf)]) {
    holds(values, (value) => assert.equal($formatFixed(value), exactFixed(value)));
  }
});

test("a float is written in Java's notation", () => {
  const texts = '0.0 -0.0 12.0 -0.1 0.33333334 0.001 9.999999E-4 1.0E-4 9999999.0 1.0E7 1.4E-45 3.4028235E38';
  for (const text of [...texts.split(' '), 'NaN', 'Infinity', '-Infinity']) {
    assert.equal($formatF32(Math.fround(Number(text))), text);
  }
});

test('a float is written with the fewest digits that identify it', () => {
  const isShortest = (bits) => assert.equal(Number($formatF32(floatOf(bits))), exactShortest(bits));
  for (const bits of EDGE_BITS) isShortest(bits);
  holds(anyBits, isShortest);
  holds(everydayBits, isShortest);
});

test('a decimal near the middle of two floats is rounded once', () => {
  const roundsOnce = (bits) => {
    const middle = middleAbove(bits);
    assert.equal($decimalToF32(`${middle - 1n}e-151`), floatOf(bits));
    assert.equal($decimalToF32(`${middle}e-151`), floatOf(bits + (bits % 2)));
    assert.equal($decimalToF32(`-${middle}.0001E-151`), -floatOf(bits + 1));
  };
  for (const bits of [0, ...EDGE_BITS]) roundsOnce(bits);
  holds(anyBits, roundsOnce);
});

test("a string is read as a float as by Java's parseFloat", () => {
  const table = { ' 1.5\t': 1.5, '+.5f': 0.5, '2.D': 2, '-0': -0, '25E-2': 0.25, '1e-99': 0, '-NaN': Number.NaN };
  for (const [text, value] of Object.entries(table)) assert.equal($parseF32(text, '2:3'), value);
  for (const text of ['1e99', '+Infinity']) assert.equal($parseF32(text, '2:3'), Number.POSITIVE_INFINITY);
  for (const text of ['', '.', '1e', '1 2', '1,5', 'inf', 'NaNf', '--1', '0x10', '1_0']) {
    assert.throws(() => $parseF32(text, '2:3'), failsWith(`"${text}" is not a float`));
  }
});

test('a string is read as an int only if it is one that fits', () => {
  holds(fc.integer(), (value) => assert.equal($parseI32(String(value), '2:3'), value));
  for (const text of ['-0', '+000']) assert.equal($parseI32(text, '2:3'), 0);
  for (const text of ['', '-', ' 1', '1.0', '1e3', '0x1']) {
    assert.throws(() => $parseI32(text, '2:3'), failsWith(/is not an integer$/));
  }
  for (const text of ['2147483648', '-2147483649', '9'.repeat(400)]) {
    assert.throws(() => $parseI32(text, '2:3'), failsWith(/does not fit in a 32-bit int$/));
  }
});

test('only "true", in any letter case, is read as true', () => {
  assert.deepEqual(['true', 'TRUE', ' true', 'yes', ''].map($parseBool), [true, true, false, false, false]);
});
