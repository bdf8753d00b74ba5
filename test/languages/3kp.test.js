// What 3KP's fixtures cannot show: large programs, modules, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, transpile } from 'lectern-js';
import { assertPrints, hovers, nest, times } from '../support/front-ends.js';

const program = (body) => `program p; int x, a[2]; double d; int f(int n) { return n; }; { x = 1; ${body} }.`;

const LARGE = {
  'blocks and parentheses': [nest(200, 'if x then { ', `write ${nest(200, '(x + ', '1', ')')}`, ' }'), '201'],
  'loops without braces': [nest(200, 'for a[0] = x to x do ', 'write 7'), '7'],
  switches: [nest(200, 'switch x of { case 0..x: ', 'write 7', ' }'), '7'],
  'calls and indices': [`write ${nest(100, 'f(a[', '0', '])')}`, '0'],
  ranges: [`write ${nest(200, 'x in 0..(', 'x', ')')}`, '1'],
  assignments: [`write ${nest(500, 'x = d = ', '2.5')}`, '2'],
  'assignments of elements': [`write ${nest(100, 'a[1] = d = ', '2.5')}`, '2'],
  'a sum': [`write ${times(1000, () => 'x', ' + ')}`, '1000'],
  'a sum of doubles': [`write .5 + ${times(1000, () => 'x', ' + ')}`, '1000.500000'],
  'a chain of comparisons': [`write ${times(1000, () => 'x', ' == ')}`, '1'],
  'a chain of ranges': [`write x ${' in 0..1'.repeat(1290)}`, '1'],
  'a chain of ranges and comparisons': [`write x ${' in 0..f(1) < 2'.repeat(600)}`, '1'],
  'else-if arms': [`x = 999; ${times(1000, (n) => `if x == ${n} then write ${n}`, '; else ')}`, '999'],
  cases: [`switch 999 of { ${times(1000, (n) => `case ${n}: write ${n}`, '; ')} }`, '999'],
  'values to write': [`write ${times(1000, () => 'f(x)', ', ')}`, '1'.repeat(1000)],
};

for (const [name, [body, expected]] of Object.entries(LARGE)) {
  test(`3KP runs a program that is large in ${name}`, async () => {
    await assertPrints(program(body), '3kp', expected);
  });
}

test('3KP refuses a program beyond the limits', () => {
  const codes = (body) => check(program(body), { language: '3kp' }).map(({ code }) => code);
  for (const open of ['{', 'if x then ', 'repeat ', 'switch x of { case 1: ', '(', '-', 'a[0] = ', 'f(', 'a[']) {
    assert.deepEqual(codes(open.repeat(20_000)), ['nesting-too-deep'], open);
  }
  assert.deepEqual(codes('repeat; '.repeat(20_000)), ['unexpected-token']);
  for (const link of [' + x', ' = x', ' in 0..1'])
    assert.deepEqual(codes(`x${link.repeat(20_000)}`), ['chain-too-long']);
});

test('only a 3KP module may leave out its main block', async () => {
  const source = 'program library; int twice(int n) { return 2 * n };';
  const script = await transpile(source, { language: '3kp' });
  assert.deepEqual(
    script.diagnostics.map(({ code }) => code),
    ['missing-main'],
  );
  const { code } = await transpile(source, { language: '3kp', format: 'esm' });
  const library = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  assert.equal(library.twice(21), 42);
  assert.equal(library.default.run().error.code, 'missing-main');
});

test('3KP describes each declaration and use of a name', () => {
  const text = 'program p; char grid[2][3]; bool f(int a, b) { print(grid[a][0]) } { }.';
  const { names, shown } = hovers(text, '3kp');
  assert.deepEqual(
    names.map((name, n) => [name, shown[n]]),
    [
      ['grid', 'char grid[2][3]'],
      ['f', 'bool f(int a, int b)'],
      ['a', 'int a'],
      ['b', 'int b'],
      ['print', 'print(values…)'],
      ['grid', 'char grid[2][3]'],
      ['a', 'int a'],
    ],
  );
});
