// Generated code and the library in unusual surroundings.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import test from 'node:test';
import { transform } from 'esbuild';
import { transpile } from 'lectern-js';
import { ROOT } from '../support/fixtures.js';
import { BIN, node, scratch } from '../support/process.js';

const language = 'kazm';
const descent = (depth, local = '') =>
  `int f(int n) { ${local} if (n == 0) { return 0; } return (f(n - 1) + 1) % 2000000; } void main() { println(f(${depth})); }`;

async function moduleOf(source) {
  const exports = {};
  new Function('exports', (await transpile(source, { language, format: 'cjs' })).code)(exports);
  return exports;
}

test('a recursive program runs in a small address space', { skip: process.platform !== 'linux' }, async (t) => {
  const cwd = scratch(t, { 'p.kazm': descent(5), 'p.cjs': (await transpile(descent(5), { language })).code });
  for (const kib of [1_500_000, 1_800_000, 2_200_000]) {
    for (const args of [['p.cjs'], [BIN, 'run', 'p.kazm']]) {
      const line = ['-c', `ulimit -v ${kib}; exec "$@"`, 'sh', process.execPath, ...args];
      const { status, stdout, stderr } = spawnSync('sh', line, { cwd, encoding: 'utf8' });
      assert.deepEqual([kib, status, stdout, stderr], [kib, 0, '5\n', '']);
    }
  }
});

test('where no thread has room, runaway recursion ends with an error before the address space does', {
  skip: process.platform !== 'linux',
}, async (t) => {
  const source = `int f(int n) { if (n == 0) { return 0; } return (f(n - 1) + 1) % 2000000; }
void main() { println(f(5000)); println(f(0 - 1)); }`;
  const cwd = scratch(t, { 'p.kazm': source, 'p.cjs': (await transpile(source, { language })).code });
  const size = /VmSize:\s+(\d+)/.exec(node(['-p', "fs.readFileSync('/proc/self/status', 'utf8')"]).stdout)[1];
  for (const args of [['p.cjs'], [BIN, 'run', 'p.kazm']]) {
    const line = ['-c', `ulimit -v ${Number(size) + 380_000}; exec "$@"`, 'sh', process.execPath, ...args];
    const { status, stdout, stderr } = spawnSync('sh', line, { cwd, encoding: 'utf8' });
    assert.deepEqual([status, stdout], [70, '5000\n']);
    assert.match(stderr, /error\[stack-overflow\]/);
  }
});

for (const [what, declarations, growth] of [
  ['rows', 'int[][] a;', 'a[n].resize(1000000); a[n][0] = 5000000000 * n;'],
  ['wide rows', 'int[][] a;', 'a[n].resize(1000000); a[n][0] = 5000000000;'],
  ['copies of a wide row', 'int[] row[1000000]; int[][] a;', 'row[n] = 5000000000; a[n] = row;'],
  ['copies', 'String[] row[5000]; String[][] a;', 'a[n] = row;'],
  ['objects', 'Wide[] a;', [...'abcdef'].map((field) => `a[n].${field}.resize(1);`).join(' ')],
]) {
  test(`a program that fills the heap with ${what} ends with an error, and keeps its output`, async () => {
    const source = `class Wide { double[] a; double[] b; double[] c; double[] d; double[] e; double[] f; }
void main() { ${declarations} print("start"); while (true) { int n = len(a); a.resize(n + 1); ${growth} } }`;
    const { code } = await transpile(source, { language });
    const { status, stdout, stderr } = node(['--max-old-space-size=128', '-'], { input: code });
    assert.deepEqual([status, stdout], [70, 'start']);
    assert.match(stderr, /error\[out-of-memory\]/);
  });
}

test('a script keeps its deep stack after a bundler has kept its names', async () => {
  for (const [minify, local] of [
    [false, ''],
    [true, 'int[] a = [n];'],
  ]) {
    const script = await transpile(descent(200_000, local), { language });
    const { code } = await transform(script.code, { keepNames: true, minify, format: 'iife' });
    assert.deepEqual(node(['-'], { input: code }), { status: 0, stdout: '200000\n', stderr: '' });
  }
});

test('what a host’s write or read throws reaches the caller as it is', async () => {
  const { instantiate } = await moduleOf('void say() { println(1); } int ask() { return read_int(); }');
  for (const message of ['allocation failed', 'Invalid string length', 'Maximum call stack size exceeded']) {
    const error = new RangeError(message);
    const fail = () => {
      throw error;
    };
    const program = instantiate({ write: fail, read: fail });
    for (const call of [program.say, program.ask]) assert.throws(call, (thrown) => thrown === error);
  }
});

test('a program that leaves its host no stack has overflowed it', async () => {
  const { instantiate } = await moduleOf('int f(int n) { println(n); return f(n + 1) % 7; }');
  const nested = (depth) => (depth === 0 ? 0 : nested(depth - 1) + 1);
  assert.throws(() => instantiate({ write: () => nested(50) }).f(0), { code: 'stack-overflow' });
});

test('a console of Windows is written to through a terminal stream, and a file is not', async () => {
  const { code } = await transpile('void main() { println("é€"); println(1 / read_int()); }', { language });
  const written = [];
  const note = (how, bytes) => written.push(`${how} ${Buffer.from(bytes).subarray(0, 6)}`);
  class WriteStream {
    write = (bytes) => note('console', bytes);
  }
  const modules = {
    'node:tty': { isatty: (descriptor) => descriptor === 1, WriteStream },
    'node:fs': { readSync: () => 0, writeSync: (_, bytes) => note('file', bytes) && bytes.length },
  };
  new Function('process', code)({ platform: 'win32', getBuiltinModule: (name) => modules[name] });
  assert.deepEqual(written, ['console é€\n', 'file input.']);
});

test('modules and the library need no global TextDecoder or TextEncoder', () => {
  const host = `delete globalThis.TextDecoder; delete globalThis.TextEncoder;
    const { run, transpile } = require('lectern-js');
    const source = 'void main() { println("é", read_line()); }';
    transpile(source, { language: 'kazm', format: 'cjs', sourceMap: true }).then(async ({ code }) => {
      const made = {};
      new Function('exports', code)(made);
      made.instantiate({ read: () => '1' }).main();
      console.log(made.run({ stdin: '2' }).stdout + (await run(source, { language: 'kazm', stdin: '3' })).stdout);
    });`;
  assert.deepEqual(node(['-e', host], { cwd: ROOT }), { status: 0, stdout: 'é1\né2\né3\n\n', stderr: '' });
});
