// What Kazm's fixtures cannot show: large programs, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transpile } from 'lectern-js';
import { assertPrints, errorsOf, hovers, nest, times } from '../support/front-ends.js';

const language = 'kazm';
const PRELUDE = 'int x = 1; int[] a[1]; class C { int n; C next() { me.n++; return me; } }\n';

const list = (length, item, separator = ' ') => times(length, item, separator);

for (const [shape, source, output] of [
  ['blocks and parentheses', nest(200, 'if (x) {', `print(${nest(200, '(x + ', '1', ')')});`, '}'), '201'],
  ['indices', `print(${nest(200, 'a[', '0', ']')});`, '0'],
  ['compound assignments', `print(${nest(100, 'a[', '0', '] *= 2')});`, '0'],
  ['assignments', `int y; print(${'x = y = '.repeat(500)}7, x);`, '77'],
  ['assignments of arrays', `int[] b; print(len(${'a = b = '.repeat(500)}[1, 2]));`, '2'],
  [
    'assignments of arrays, deep in loops',
    `int[] b; ${nest(250, 'while (x > 0) {', `x = 0; ${'a = b = '.repeat(645)}[7];`, '}')} print(a[0]);`,
    '7',
  ],
  [
    'operands, deep in loops',
    nest(250, 'while (x == 1) {', `x = ${list(1290, () => 'x', '+')}; print(x);`, '}'),
    '1290',
  ],
  ['operands', `print(${list(1000, () => 'x', '+')});`, '1000'],
  ['arms', list(1000, (n) => `if (x + ${n} == 1000) { print(${n}); }`, ' else '), '999'],
  ['method calls', `print(C()${'.next()'.repeat(1000)}.n);`, '1000'],
  ['concatenations', `print(len("a"${'.concat("b")'.repeat(1000)}));`, '1001'],
  ['values to print', `print(${list(1000, () => 'x++', ',')});`, list(1000, (n) => n + 1, '')],
  [
    'dimensions',
    `int g${'[1]'.repeat(200)}; int${'[]'.repeat(200)} h = g; print(h${'[0]'.repeat(200)}, g == h);`,
    '0true',
  ],
  ['tuples', `${nest(200, 'tuple (', 'int', ', int)')} t; t = t; print(t${'[0]'.repeat(200)});`, '0'],
  [
    'classes inside classes',
    `${list(1000, (n) => `class K${n} { K${n + 1} k; }`)} class K1000 { int n = 7; }
     K0 first; K0 second = first; print(second${'.k'.repeat(1000)}.n, first == second);`,
    '7true',
  ],
  ['unused classes', `${list(100, (n) => `class K${n} { K${n + 1} a; K${n + 1} b; }`)} class K100 {} print(1);`, '1'],
  [
    'calls',
    `${list(5000, (n) => `int f${n}() { return f${n + 1}(); }`)} int f5000() { a = [4, 5]; return 1; } print(a[f0()]);`,
    '5',
  ],
]) {
  test(`Kazm runs a program with many ${shape}`, async () => {
    await assertPrints(PRELUDE + source, language, output);
  });
}

test('Kazm refuses what is beyond its limits', () => {
  const refusals = {
    'nesting-too-deep': ['{', 'while (x) {', '(', '[', '!', 'x += ', 'a[0] = ', 'f(', 'a[', 'tuple ('],
    'chain-too-long': ['x + ', 'x.', 'x = '],
  };
  for (const [code, pieces] of Object.entries(refusals)) {
    for (const piece of pieces)
      assert.equal(errorsOf(`${PRELUDE}${piece.repeat(20_000)}x`, language).at(-1).code, code, piece);
  }
  for (const piece of ['void f() {', 'class D {void f() {'])
    assert.equal(errorsOf(`${PRELUDE}${piece.repeat(20_000)}x`, language)[0].phase, 'parse', piece);
  assert.equal(errorsOf(`int${'[]'.repeat(20_000)} g;`, language)[0].code, 'nesting-too-deep');
  assert.equal(errorsOf(`class D { ${list(1001, (n) => `int f${n};`)} }`, language)[0].code, 'list-too-long');
});

test('a Kazm class is a class in the output', async () => {
  const source = 'class P { int x; P(int x) { me.x = x; } int get() { return me.x; } } print(P(read_int()).get());';
  const { code } = await transpile(source, { language });
  assert.match(code, /class P \{\s+constructor\(x\)/);
  assert.match(code, /new P\(/);
});

test('Kazm describes declarations, uses and members', () => {
  const text = 'class P { int[] v; int at(int i) { return me.v[i]; } } P p; print(p.at(0));';
  const [type, field, method, parameter] = ['class P', 'v: int[]', 'at(i: int): int', 'i: int'];
  assert.deepEqual(hovers(text, language).shown, [
    type,
    field,
    method,
    parameter,
    'me: P',
    field,
    parameter,
    type,
    'p: P',
    'print(…): void',
    'p: P',
    method,
  ]);
});
