import assert from 'node:assert/strict';
import { test } from 'node:test';
import { typeErrors } from '../support/consumer.js';
import { compiled, PROGRAMS, sourceOf } from '../support/modules.js';
import { scratch } from '../support/process.js';
import { assertSnapshot } from '../support/snapshot.js';

const AWKWARD = `class Error { int constructor; int get; int then(int this) { return this; } }
class Host { Error number; }
class Int32Array { int[] new; }
class number { int x; }
Error delete(Host function, int[] arguments, number n) { return function.number; }
int program() { return 1; }
int default() { return 1; }
int run() { return 1; }
int exports() { return 1; }
int require() { return 1; }
int Instance() { return 1; }`;

const GOOD = `import program, { fact, flip, pick, shift, type RuntimeError } from './bkit.mjs';
import bluejay from './bluejay.cjs';
import { upper } from './3kp.mjs';
import { double } from './gojolink.cjs';
import { Shelf, relabel, swap, total } from './kazm.mjs';
import { at } from './twins.mjs';
import * as odd from './awkward.mjs';
const numbers: number[] = [fact(3), at([1], 0), pick([[1, 2, 3], new Int32Array(3)], 0), double([1]), ...shift([1], [2])];
const flags: boolean[][] = flip([true, false], true);
const error: RuntimeError | undefined = program.run({ stdin: upper('a') }).error;
const talked: Promise<{ stdout: string }> = program.run({ read: async () => null, write: (text) => text.length });
const shown: string = program.run({ stdin: '1', write() {} }).stdout;
const own: number = program.instantiate({ write: (text) => text.length, read: () => null }).next();
const exitCode: number = bluejay.run().exitCode + bluejay.default.run().exitCode;
const shelf: Shelf = relabel(new Shelf('a'), 'b');
shelf.weights = [1, 2n];
shelf.place = relabel({ label: 'a', weights: [1], place: { x: 0, y: 0 } }, 'b').place;
const sums: bigint[] = [total(Object.freeze([1, 2n])), shelf.put(1), swap([1, 'a'])[1], ...shelf.weights];
const fault: odd.Error = odd.delete(new odd.Host(), new Int32Array(1), new odd.number());
const more: bigint[] = [fault.then$(1), fault.constructor$, odd.run$(), odd.default$(), odd.program()];
`;

const GOOD_COMMONJS = `import kazm = require('./kazm.cjs');
import program, { default$ } from './awkward.cjs';
const results: bigint[] = [new (kazm.instantiate().Shelf)('a').put(1), default$(), program.instantiate().exports()];
`;

const MISUSE = `import program, { fact, halveFirst } from './bkit.mjs';
import { relabel, total } from './kazm.mjs';
fact('5');
fact();
const sum: number = total([1]);
halveFirst(Object.freeze([1, 2]));
relabel({ label: 'a' }, 'b');
program.instantiate().missing();
program.run({ read: () => '1' }).stdout;
program.run({ read: async () => 1 });
program.run({ read: () => '1', stdin: '1' });
program.instantiate({ read: async () => '1' });
`;

test('a strict consumer compiles against the declarations, and each misuse fails', async (t) => {
  const files = { 'good.mts': GOOD, 'good.cts': GOOD_COMMONJS, 'misuse.mts': MISUSE };
  const consumers = Object.keys(files);
  const sources = [
    ...Object.keys(PROGRAMS).map((name) => [name, name, sourceOf(name)]),
    ['awkward', 'kazm', AWKWARD],
    ['twins', 'gojolink', 'function at(int[] a, int a) { return a.get(a); }'],
  ];
  for (const [name, language, source] of sources) {
    for (const [format, extension] of Object.entries({ esm: 'd.mts', cjs: 'd.cts' })) {
      files[`${name}.${extension}`] = (await compiled(language, { format, declarations: true }, source)).declarations;
    }
  }
  const errors = typeErrors(scratch(t, files), consumers);
  assert.deepEqual(
    errors.map((error) => error.replace(/: TS\d+$/, '')),
    [3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((line) => `misuse.mts:${line}`),
  );
});

test('declarations read well', async () => {
  const { declarations } = await compiled('kazm', { format: 'esm', declarations: true });
  assertSnapshot('declarations/kazm', sourceOf('kazm'), declarations);
});
