// What Bluejay's fixtures cannot show: large programs, the shape of generated code, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPrints, hovers, nest, programPart, testShapes, times } from '../support/front-ends.js';

testShapes('bluejay', {
  'indented blocks': [
    200,
    'nesting-too-deep',
    (n) => `${times(n, (k) => `${' '.repeat(k)}repeat (1)\n`)}${' '.repeat(n)}print_int(${nest(n, '(0 + ', 7, ')')});`,
  ],
  'loops with otherwise': [
    200,
    'nesting-too-deep',
    (n) =>
      `var go int := 7;\nfun f int ()\n print_int(go); go := 0;\n${'while (go) '.repeat(n)}f();${' otherwise f();'.repeat(n)}`,
  ],
  calls: [
    200,
    'nesting-too-deep',
    (n) => `fun f int (n int) return n;\nprint_int(${'f('.repeat(n)}7${')'.repeat(n)});`,
  ],
  negations: [200, 'nesting-too-deep', (n) => `print_int(6 + ${'!'.repeat(n)}5);`],
  comparisons: [
    1000,
    'chain-too-long',
    (n) => `var x int := 2;\nvar y int := x${' < x'.repeat(n)};\nprint_int(6 + y);`,
  ],
  'logical operands': [1000, 'chain-too-long', (n) => `var x int := 2;\nprint_int(6 + (x${' && x'.repeat(n)}));`],
  'arms on one line': [
    1000,
    undefined,
    (n) => `var x int := ${n};\n${times(n, (k) => `if (x == ${k}) exit(1); else `)}print_int(7);`,
  ],
  'arms on many lines': [
    1000,
    undefined,
    (n) => `var x int := ${n};\n${times(n, (k) => `if (x == ${k})\n  exit(1);\nelse `)}print_int(7);`,
  ],
  'dependent implicit variables': [
    2000,
    undefined,
    (n) =>
      `implicit v0 int := 7;\n${times(n, (k) => `implicit v${k + 1} int := v${k};\n`)}fun f int () return v${n};\nprint_int(f());`,
  ],
});

test('an empty Bluejay program runs', async () => {
  for (const source of ['', '\n  # nothing\n']) {
    await assertPrints(source, 'bluejay', '');
  }
});

test('a Bluejay function declares only the implicit variables that it needs', async () => {
  const code = await programPart('implicit idle int := 6 / 2;\nfun f int () return j;\nexit(f());', 'bluejay');
  assert.doesNotMatch(code, /\b(?:idle|i)\b/);
});

test('every name has a hover', () => {
  assert.deepEqual(hovers('fun f void (s string)\n  exit(i);\n  f(s);', 'bluejay').shown, [
    ...['f(s: string): void', 's: string', 'exit(code: int): void', 'i: int'],
    ...['f(s: string): void', 's: string'],
  ]);
});
