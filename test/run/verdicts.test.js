// A verdict depends on the program, and not on its host, its neighbours or the size of its input.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'node:test';
import { check, run } from 'lectern-js';
import { Turns } from '#lib/run/turns.js';
import { $within } from '../../build/runtime-js/limits/compiling.js';
import { ROOT } from '../support/fixtures.js';
import { CORRECT, HOSTILE, verdict } from '../support/hostile.js';
import { BIN, command, scratch } from '../support/process.js';

const language = 'kazm';
const AMPLE = 120_000;
const MIB = 2 ** 20;
const block = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

test('no more timed runs go at once than there are cores', async () => {
  const turns = new Turns(3);
  let [going, most] = [0, 0];
  const action = async () => {
    most = Math.max(most, ++going);
    await new Promise(setImmediate);
    going--;
  };
  await Promise.all(Array.from({ length: 20 }, () => turns.take({ timeout: 1 }, undefined, action)));
  assert.equal(most, 3);
});

test('the time for which a host is blocked is not the program’s', async () => {
  const source = 'void main() { for (int i = 0; i < 110000; i++) { println(1234567); } }';
  await run(source, { language, timeout: AMPLE });
  // Nothing but a block that is longer than the limit happens between two turns of the event loop.
  const blocks = [0, 20, 60].map((delay) => setTimeout(block, delay, 1200));
  const result = await run(source, { language, timeout: 1000 });
  blocks.forEach(clearTimeout);
  assert.deepEqual([verdict(result), result.stdout.length], ['0', 880_000]);
});

test('input does not count as memory, and leaves no room for the next program', async () => {
  const counts = 'void main() { int sum = 0; for (int n = read_int(); n > 0; n--) { sum += read_int(); } print(sum); }';
  const stdin = `1000000\n${'1                  \n'.repeat(1_000_000)}`;
  const result = await run(counts, { language, stdin, maxMemory: 8 });
  assert.deepEqual([verdict(result), result.stdout], ['0', '1000000']);
  assert.ok(result.usage.bytes <= 8 * MIB);
  const holds = 'void main() { double[] a[2000000]; a[read_int()] = 1.0; print(a[1]); }';
  assert.equal(verdict(await run(holds, { language, stdin: '0', maxMemory: 8 })), '70 out-of-memory');
});

test('a limited run gives the diagnostics that `check` does, and the calls behind its error', async () => {
  const faulty = '\uFEFFvoid main() {\r\n  int x = "a"\r\n  y = 2; }';
  const result = await run(faulty, { language, filename: 'a.kazm', timeout: AMPLE });
  const diagnostics = check(faulty, { language, filename: 'a.kazm' });
  assert.deepEqual(result, { stdout: '', exitCode: 1, diagnostics, usage: {} });
  const fails = 'int f(int n) { if (n == 0) { return 1 / n; } return f(n - 1) + 1; } void main() { print(f(5)); }';
  const [apart, inHost] = [await run(fails, { language, timeout: AMPLE }), await run(fails, { language })];
  assert.ok(inHost.diagnostics.at(-1).notes.length > 1);
  assert.deepEqual(apart.diagnostics, inHost.diagnostics);
});

test('compiling is within the limits', async () => {
  const long = `void main() { int x = 0; ${'x = x + 1;\n'.repeat(200_000)} }`;
  assert.equal(verdict(await run(long, { language, maxMemory: 64 })), '1 source-too-large');
  assert.equal(
    $within(20, () => {
      for (;;);
    }),
    undefined,
  );
  // Only processor time counts, so a call that is cut short while it does not work is tried again.
  assert.equal(
    $within(200, () => block(400)),
    'timed-out',
  );
});

test('`usage` has the time and the peak of memory', async () => {
  const holds = 'void main() { double[] a[5000000]; a[read_int()] = 1.0; print(a[1]); }';
  for (const limits of [{ timeout: AMPLE }, { maxMemory: 256 }]) {
    const large = await run(holds, { language, stdin: '0', ...limits });
    assert.ok(large.usage.bytes > 35_000_000 && large.usage.bytes < 45_000_000, String(large.usage.bytes));
    const small = await run('void main() { print(1); }', { language, ...limits });
    assert.ok(small.usage.bytes < MIB && small.usage.milliseconds >= 0);
  }
  const late = await run(HOSTILE.spins, { language, timeout: 200 });
  assert.ok(late.usage.milliseconds >= 200);
  const greedy = await run(HOSTILE.takesOneHugeArray, { language, maxMemory: 16 });
  assert.ok(greedy.usage.bytes > 16 * MIB);
  assert.deepEqual(Object.keys((await run('void main() {}', { language })).usage), ['milliseconds']);
});

test('a deleted working folder changes nothing', { skip: process.platform === 'win32' }, (t) => {
  const host = `const { run } = require(${JSON.stringify(join(ROOT, 'dist/index.cjs'))});
    (async () => {
      for (const limits of [{}, { timeout: ${AMPLE} }])
        process.stdout.write((await run(${JSON.stringify(CORRECT)}, { language: 'kazm', stdin: '4 0', ...limits })).stdout);
    })();`;
  const cwd = scratch(t, { 'host.cjs': host, 'tests/p.kazm': CORRECT, 'tests/p.in': '4 0', 'tests/p.out': '8\n' });
  command(['tests/p.kazm', '-o', 'p.js'], { cwd });
  const line = 'mkdir gone && cd gone && rmdir ../gone && exec "$0" "$@"';
  const attempt = (...args) =>
    spawnSync('sh', ['-c', line, process.execPath, ...args], { cwd, input: '4 0', encoding: 'utf8' });
  const homeless = (...args) => {
    const { status, stdout, stderr } = attempt(...args);
    assert.deepEqual([status, stderr], [0, ''], args.join(' '));
    return stdout;
  };
  assert.equal(homeless(join(cwd, 'host.cjs')), '8\n8\n');
  assert.equal(homeless(join(cwd, 'p.js')), '8\n');
  assert.equal(homeless(BIN, 'run', join(cwd, 'tests/p.kazm')), '8\n');
  assert.equal(homeless(BIN, 'run', join(cwd, 'tests/p.kazm'), '--timeout', '120'), '8\n');
  assert.match(homeless(BIN, 'test', join(cwd, 'tests')), /1 passed/);
  assert.match(attempt(BIN, 'test', '../tests/p.kazm').stderr, /^transpile: the working folder has been deleted\n/);
});
