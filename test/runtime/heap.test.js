// Filling the heap through places that exist already ends with an error, and not with the engine's abort.
import assert from 'node:assert/strict';
import test from 'node:test';
import { transpile } from 'lectern-js';
import { times } from '../support/front-ends.js';
import { node } from '../support/process.js';

const bkit = (count, value) => `Function: main Body: Var: a[${count}], i; print("start");
  For (i = 0, i < ${count}, 1) Do a[i] = ${value}; EndFor. printStrLn(a[5]); EndBody.`;

const CLASSES = `class Box { int[] items; void fill(int n) { me.items = [${times(40, () => 'n', ', ')}]; } }
  class Wide { ${times(10, (k) => `int f${k};`)} }
  int[] long(int n) { return [${times(3000, () => 'n', ', ')}]; }`;
const kazm = (type, count, store, shown) => `${CLASSES}
  void main() { ${type === 'int' ? `int[] a[${count}];` : `${type}[] a; a.resize(${count});`} print("start");
    for (int i = 0; i < len(a); i++) { ${store} }
    for (int i = 0; i < len(a); i++) { print(${shown}); } }`;
const HUGE = '4611686018427387904';

for (const [what, language, source, input = ''] of [
  ['ints as strings', 'bkit', bkit(2_400_000, 'string_of_int(i)')],
  ['floats as strings', 'bkit', bkit(2_400_000, 'string_of_float(float_of_int(i))')],
  ['short lines of input', 'bkit', bkit(200_000, 'read()'), `${'x'.repeat(60)}\n`.repeat(200_000)],
  ['large ints', 'kazm', kazm('int', 2_400_000, `a[i] = ${HUGE} + i;`, 'a[i]')],
  [
    'large ints in fields',
    'kazm',
    kazm(
      'Wide',
      170_000,
      times(10, (k) => `a[i].f${k} = ${HUGE} + i + ${k};`),
      'a[i].f0',
    ),
  ],
  ['list literals', 'kazm', kazm('int[]', 250_000, `a[i] = [${times(30, () => 'i', ', ')}];`, 'a[i][0]')],
  ['long list literals', 'kazm', kazm('int[]', 50_000, 'a[i] = long(i);', 'a[i][0]')],
  ['lists that a method stores', 'kazm', kazm('Box', 200_000, 'a[i].fill(i);', 'a[i].items[0]')],
  ['tuples', 'kazm', kazm('tuple (int, int[])', 150_000, `a[i] = (i, [${times(60, () => 'i', ', ')}]);`, 'a[i][0]')],
  ['rows that grow', 'kazm', kazm('int[]', 250_000, 'a[i].resize(100);', 'a[i][0]')],
]) {
  test(`storing ${what} ends with an error when the heap is full, and keeps the output`, async () => {
    for (const plain of [true, false]) {
      const { code } = await transpile(source, { language, plain });
      const { status, stdout, stderr } = node(['--max-old-space-size=64', '-e', code], { input });
      // The optimiser may find a form for the values that lies outside the heap.
      if (!plain && status === 0) continue;
      assert.deepEqual([status, stdout.slice(0, 20)], [70, 'start']);
      assert.match(stderr, /error\[out-of-memory\]/);
    }
  });
}

test('storing values that become garbage never runs out of memory', async () => {
  const source = `void main() { int[][] a; a.resize(10);
    for (int i = 0; i < 2000000; i++) { a[i % 10] = [${HUGE} + i, i]; } print(a[9][0] - ${HUGE}); }`;
  const { code } = await transpile(source, { language: 'kazm' });
  assert.deepEqual(node(['--max-old-space-size=64', '-e', code]), { status: 0, stdout: '1999999', stderr: '' });
});
