// What GojoLink's fixtures cannot show: large programs, the shape of generated code, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transpile } from 'lectern-js';
import { hovers, nest, programPart, testShapes, times } from '../support/front-ends.js';

const main = (body) => `func main() {\n${body}\nreturn 0;\n}`;

testShapes('gojolink', {
  blocks: [
    200,
    'nesting-too-deep',
    (n) => main(`${'if (1 < 2) {'.repeat(n)}cout << ${nest(n, '(0 + ', 7, ')')};${'}'.repeat(n)}`),
  ],
  'grouped conditions': [
    200,
    'nesting-too-deep',
    (n) => main(`if (${'(1 < 2 && '.repeat(n)}1 < 2${')'.repeat(n)}) { cout << 7; }`),
  ],
  elements: [
    200,
    'nesting-too-deep',
    (n) => main(`a[8] = []; a::0 = 7; a::7 = 7; cout << ${'a.get((a:'.repeat(n / 2)}0${'))'.repeat(n / 2)};`),
  ],
  signs: [200, 'nesting-too-deep', (n) => main(`x = 7; cout << ${'-'.repeat(n)}x;`)],
  powers: [1000, 'chain-too-long', (n) => main(`x = 1; cout << 7${' ** x'.repeat(n)};`)],
  comparisons: [1000, 'chain-too-long', (n) => main(`x = 1; if (x > 0${' && x > 0'.repeat(n)}) { cout << 7; }`)],
  arms: [1000, undefined, (n) => main(`x = ${n}; ${times(n, (k) => `if (x == ${k}) { x = 0; } el`)}se { cout << 7; }`)],
  items: [200_000, undefined, (n) => main(`a[${n + 1}] = [${'0, '.repeat(n)}7]; cout << (a:${n});`)],
});

test('a GojoLink array is declared where it is first made', async () => {
  const code = await programPart(main('cin >> n; if (n > 0) { a[2] = [n, 2]; cout << a.get(n); }'), 'gojolink');
  assert.match(code, /const a = new Int32Array\(\[n, 2\]\)/);
});

test('a GojoLink module needs no main', async () => {
  const { diagnostics } = await transpile('func f() { return 1; }', { language: 'gojolink', format: 'esm' });
  assert.deepEqual(diagnostics, []);
});

test('every name has a hover', () => {
  assert.deepEqual(hovers('func f(int[] a) { a = f(a); return a; }', 'gojolink').shown, [
    ...['f(a: int[]): int', 'a: int[]', 'a: int'],
    ...['f(a: int[]): int', 'a: int[]', 'a: int'],
  ]);
});
