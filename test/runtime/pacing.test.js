// Light output is written at once, and heavy output in few writes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import test from 'node:test';
import { transpile } from 'lectern-js';
import { $Machine, $switchTo } from '../../runtime-js/io/machine.js';
import { $print, $printInt, $printLine } from '../../runtime-js/io/output.js';
import { $paced } from '../../runtime-js/io/pacing.js';
import { BIN, scratch } from '../support/process.js';

const SPIN = 'int n = 0; while (n >= 0) { n = (n + 1) % 7; }';

/** Waits until a program that never ends has printed so much into a pipe, and kills it. */
async function assertShows(t, args, cwd, expected) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'], timeout: 30_000 });
  t.after(() => child.kill('SIGKILL'));
  const closed = once(child, 'close');
  let shown = '';
  child.stdout.on('data', (bytes) => {
    shown += bytes;
    if (shown.length >= expected.length) child.kill('SIGKILL');
  });
  await closed;
  assert.equal(shown, expected);
}

for (const [what, local] of [
  ['without recursion', undefined],
  ['with recursion', ''],
  ['with recursion that allocates', 'int[] a = [k]; k = a[0];'],
]) {
  test(`a program ${what} has shown its unfinished line when it is killed`, async (t) => {
    const f = `int f(int k) { ${local === undefined ? '' : `${local} if (k > 2) { return f(k - 1) + f(k - 2); }`} return k; }`;
    const source = `${f} void main() { println("start"); print("n = ", f(2)); ${SPIN} }`;
    const cwd = scratch(t, { 'p.kazm': source, 'p.cjs': (await transpile(source, { language: 'kazm' })).code });
    for (const args of [['p.cjs'], [BIN, 'run', 'p.kazm']]) await assertShows(t, args, cwd, 'start\nn = 2');
  });
}

/** Starts a machine whose clock moves only by `tick`, and by `delay` in each write. */
function paced(t, delay = 0) {
  let now = 0;
  t.mock.method(Date, 'now', () => now);
  const writes = [];
  const write = (bytes) => {
    writes.push(Buffer.from(bytes).toString());
    now += delay;
  };
  const machine = new $Machine({ ...$paced(write), read: () => null, byLines: false });
  $switchTo(machine);
  return { machine, writes, tick: (milliseconds) => (now += milliseconds) };
}

test('some hundreds of lines are all written, each print by itself at first and then line by line', (t) => {
  const { machine, writes } = paced(t);
  for (let n = 0; n < 400; n++) {
    $printInt(n);
    $print('\n');
  }
  assert.deepEqual([writes[0], writes[1], writes.at(-1), machine.written], ['0', '\n', '399\n', 0]);
});

for (const [what, print, delay] of [
  ['lines', $printLine, 0],
  ['one long line', $print, 0],
  ['lines to a slow reader', $printLine, 50],
]) {
  test(`heavy output of ${what} takes few writes`, (t) => {
    const { machine, writes } = paced(t, delay);
    for (let n = 0; n < 200_000; n++) print('ab');
    assert.ok(writes.length < 520, `${writes.length} writes`);
    assert.equal(writes.join('').length + machine.written, 200_000 * (print === $print ? 2 : 3));
  });

  test(`after heavy output of ${what}, slow output is soon written at once again`, (t) => {
    const { machine, tick } = paced(t, delay);
    for (let n = 0; n < 100_000; n++) print('ab');
    for (let n = 0; n < 260; n++) {
      tick(100);
      print('.');
      if (n >= 256) assert.equal(machine.written, 0);
    }
  });
}
