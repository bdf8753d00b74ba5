// Lists of 64-bit ints that are likely to hold large ones, and so are a BigInt64Array.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kazm } from '../support/optimise.js';

const loop = (body) => `for (int i = 1; i < 99; i++) { ${body} }`;
const isWide = (code) => /BigInt64Array(, |\()\$outside/.test(code);
const listWith = (body, after = 'print(a[98]);') =>
  kazm(`void main() { int x = read_int(); int[] a[99]; int[] b[99]; a[0] = x; b[98] = x; ${loop(body)} ${after} }`, {
    stdin: '3',
  });

test('a list is wide if it gets a large constant, a product or running sum of its elements, or a large remainder', () => {
  for (const [body, last] of [
    ['a[i] = 1000000000000000000;', 10n ** 18n],
    ['a[i] = a[i - 1] * 3;', BigInt.asIntN(64, 3n ** 99n)],
    ['a[i] = a[i - 1] + b[i];', 6n],
    ['a[i] = (a[i - 1] + a[i - 1]) % 1000000000039;', (3n * 2n ** 98n) % 1000000000039n],
  ]) {
    const { code, stdout } = listWith(body);
    assert.deepEqual([isWide(code), stdout], [true, String(last)], body);
  }
});

test('totals are wide only while no hot code looks at them', () => {
  assert.equal(isWide(listWith('a[i] += x;', '').code), true);
  assert.equal(isWide(listWith('a[i] += x; print(a[i]);', '').code), false);
  assert.equal(isWide(listWith('a[i]++;', '').code), false);
});

test('a wide list equals one with the same numbers that would not be wide', () => {
  const { code, stdout } = listWith('a[i] = a[i - 1] * x;', `${loop('a[i] = i; b[i] = i;')} b[0] = 3; print(a == b);`);
  assert.deepEqual([isWide(code), stdout], [true, 'true']);
});

test('a wide list is copied, resized, written as a literal and used for indices', () => {
  const uses = 'int[] c = a; a[1] = 2; a.resize(100); a = [a[99], 1, a[1]]; print(c[1], " ", a[0], " ", a[a[1] + 1]);';
  const { code, stdout } = listWith('a[i] = -9223372036854775807;', uses);
  assert.deepEqual([isWide(code), stdout], [true, '-9223372036854775807 0 2']);
});

test('a wide list that is cleared instead of made starts blank', () => {
  for (const length of [2, 40]) {
    const { code, stdout } = listWith(`int[] c[${length}]; if (i > 96) { print(c[1]); } c[1] = 4294967296;`, '');
    assert.deepEqual([code.includes('$clear(c$)'), stdout], [true, '00']);
  }
});

test('the lesser of an element and another int is picked without a call', () => {
  const min = 'int min(int x, int y) { if (x < y) { return x; } return y; }';
  const work = loop('a[i] = 4611686018427387904; a[i] = min(a[i], a[i - 1] * 2 + 1);');
  const { code, stdout } = kazm(`${min} void main() { int[] a[99]; ${work} print(a[61], " ", a[63]); }`);
  assert.deepEqual([code.includes('min('), stdout], [false, `${2n ** 61n - 1n} ${2n ** 62n}`]);
});

test('the best of a wide list is wide too', () => {
  const search = `int best = 0; ${loop('if (a[i] > best) { best = a[i]; }')} print(best);`;
  const { code, stdout } = listWith('a[i] = a[i - 1] * 2;', search);
  assert.match(code, /best\$\[0\] = a\$\[i\]/);
  assert.equal(stdout, String(3n * 2n ** 61n));
});

test('so is a sum of its elements that is compared with one', () => {
  const search = loop('int sum = a[i - 1] + a[0]; if (sum < a[i]) { a[i] = sum; }');
  const { code, stdout } = listWith('a[i] = a[i - 1] * 2;', `${search} print(a[2]);`);
  assert.match(code, /const sum = BigInt/);
  assert.equal(stdout, '9');
});

test('a total of a few terms stays a number', () => {
  const summed = (rounds) => listWith(`int sum = 0; for (int k = 0; k < ${rounds}; k++) { sum += b[k]; } a[i] = sum;`);
  assert.deepEqual(
    [9, 99].map((rounds) => [summed(rounds).code.includes('sum$[0]'), summed(rounds).stdout]),
    [
      [false, '0'],
      [true, '3'],
    ],
  );
});

test('a short pinned list of ints is typed, and widens like any other', () => {
  const text = `void main() { int[] a = [1, 2]; int big = read_int(); ${loop('a[i % 2] = a[0] - a[1] + big;')} print(a[0]); }`;
  const { code, stdout } = kazm(text, { stdin: '4294967296' });
  let a = [1n, 2n];
  for (let i = 1; i < 99; i++) a = a.with(i % 2, BigInt.asIntN(64, a[0] - a[1] + 2n ** 32n));
  assert.deepEqual([code.includes('$packed(['), stdout], [true, String(a[0])]);
});
