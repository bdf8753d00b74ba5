// The limits of the library's `run`.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import test from 'node:test';
import { run } from 'lectern-js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { CORRECT, HOSTILE, verdict } from '../support/hostile.js';
import { runUnmeasured } from '../support/results.js';

const language = 'kazm';
/** Far more than any correct program here needs, on any machine. */
const AMPLE = 120_000;

eachLanguage((language, d) => {
  test(`${language}: a program ends at its time limit, with its output`, async () => {
    const source = programOf(language, [d.print(1), ...d.loop('x == 0', [d.assign('x', 'x*2')])]);
    const result = await run(source, { language, timeout: 500 });
    assert.deepEqual([result.stdout, verdict(result)], ['1\n', '70 time-limit']);
    assert.equal(result.diagnostics.at(-1).phase, 'run');
  });
});

test('limits that are not passed change nothing', async () => {
  const source = 'int main() { println(read_line()); int[] a; if (read_int() > 0) { println(a[1]); } return 3; }';
  for (const stdin of ['é€😀\n0', 'x\n1']) {
    const limits = { timeout: AMPLE, maxMemory: 16, maxOutput: 10, signal: new AbortController().signal };
    assert.deepEqual(
      await runUnmeasured(source, { language, stdin, ...limits }),
      await runUnmeasured(source, { language, stdin }),
    );
  }
  assert.equal(verdict(await run(HOSTILE.spins, { language, timeout: AMPLE, maxSteps: 1000 })), '70 step-limit');
});

test('output is cut at the very byte, in the host and apart from it', async () => {
  for (const apart of [{}, { timeout: AMPLE }]) {
    const limited = async (body, maxOutput) => {
      const result = await run(`void main() { ${body} }`, { language, maxOutput, ...apart });
      return [result.stdout, verdict(result)];
    };
    assert.deepEqual(await limited('print(12345);', 5), ['12345', '0']);
    assert.deepEqual(await limited('print(12345); while (true) {}', 4), ['1234', '70 output-limit']);
    assert.deepEqual(await limited('print("a€");', 3), ['a', '70 output-limit']);
    assert.deepEqual(await limited('', 0), ['', '0']);
    assert.deepEqual(await limited('println();', 0), ['', '70 output-limit']);
    for (const bytes of [65535, 65536, 65537, 200_001]) {
      const all = '123456\n'.repeat(30_000);
      assert.deepEqual(await limited('while (true) { println(123456); }', bytes), [
        all.slice(0, bytes),
        '70 output-limit',
      ]);
    }
  }
});

test('output is counted once where a program is run again on a deep stack', async () => {
  const source =
    'int f(int n) { println(n); if (n == 0) { return 0; } return f(n - 1) % 7; } void main() { f(99999); }';
  const all = Array.from({ length: 100_000 }, (_, n) => `${99_999 - n}\n`).join('');
  assert.deepEqual(await runUnmeasured(source, { language, maxOutput: all.length }), {
    stdout: all,
    exitCode: 0,
    diagnostics: [],
  });
});

test('a program that is stopped while it prints has printed the start of its output', async () => {
  const source = 'void main() { for (int i = 0; true; i++) { println(i); for (int k = 0; k < 2000; k++) {} } }';
  const lines = (await run(source, { language, timeout: 500 })).stdout.split('\n');
  assert.ok(String(lines.length - 1).startsWith(lines.at(-1)));
  assert.ok(lines.length > 1 && lines.slice(0, -1).every((line, n) => line === String(n)));
});

test('memory counts what is in use, typed arrays too, and no garbage', async () => {
  const holds = (type, length) => `void main() { ${type}[] a[${length}]; a[read_int()] = a[1]; print(len(a)); }`;
  const within = async (source, stdin) => verdict(await run(source, { language, stdin, maxMemory: 32 }));
  assert.equal(await within(holds('double', 3_500_000), '0'), '0');
  assert.equal(await within(holds('double', 4_500_000), '0'), '70 out-of-memory');
  assert.equal(await within(holds('String', 1_000_000), '0'), '70 out-of-memory');
  assert.equal(await within(CORRECT, '1 1000'), '0');
});

test('the event loop turns while a program runs, and a signal stops it', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const reason = new Error('enough');
  const stopped = Array.from({ length: 3 }, () => run(HOSTILE.spins, { language, signal }).catch((error) => error));
  assert.equal((await run(CORRECT, { language, stdin: '4 0', signal })).stdout, '8\n');
  controller.abort(reason);
  for (const error of await Promise.all(stopped)) assert.equal(error, reason);
  assert.deepEqual(getEventListeners(signal, 'abort'), []);
  await assert.rejects(run('', { language, signal }), (error) => error === reason);
});

test('runs wait their turn, and a signal stops those that wait', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const runs = Array.from({ length: 300 }, (_, n) => run(`void main() { print(${n}); }`, { language, signal }));
  const settled = Promise.allSettled(runs);
  for (const n of [0, 10, 20]) assert.equal((await runs[n]).stdout, String(n));
  controller.abort('enough');
  assert.equal((await settled).at(-1).reason, 'enough');
  assert.equal((await run('void main() { print(1); }', { language, timeout: AMPLE })).stdout, '1');
});

test('a wrong limit throws', async () => {
  for (const wrong of [
    { timeout: 0 },
    { timeout: '5' },
    { maxMemory: -1 },
    { maxMemory: NaN },
    { maxOutput: 1.5 },
    { signal: {} },
    { signal: null },
  ]) {
    const message = new RegExp(`^${Object.keys(wrong)} must be`);
    await assert.rejects(run('', { language, ...wrong }), { name: 'TypeError', message });
  }
});

test('one host runs 200 hostile programs, eight at a time, among correct ones', async () => {
  const kinds = [
    ['spins', 'time-limit'],
    ['floods', 'output-limit'],
    ['recurses', 'stack-overflow'],
    ['hoardsTypedArrays', 'out-of-memory'],
    ['floods', 'output-limit'],
    ['takesLongSteps', 'time-limit'],
    ['hoardsObjects', 'out-of-memory'],
    ['recurses', 'stack-overflow'],
    ['hoardsCopies', 'out-of-memory'],
    ['takesOneHugeArray', 'out-of-memory'],
    ['doublesAString', 'out-of-memory'],
  ];
  const limits = { language, maxMemory: 8, maxOutput: 100_000, timeout: AMPLE };
  let next = 0;
  const grade = async () => {
    for (let n = next++; n < 200; n = next++) {
      const [kind, code] = kinds[n % kinds.length];
      const result = await run(HOSTILE[kind], code === 'time-limit' ? { ...limits, timeout: 500 } : limits);
      assert.deepEqual([kind, verdict(result), result.stdout.slice(0, 5)], [kind, `70 ${code}`, 'start']);
      assert.equal(result.stdout.length, kind === 'floods' ? limits.maxOutput : 5);
      const correct = await run(CORRECT, { ...limits, stdin: `${n} ${n % 25 === 0 ? 40 : 0}` });
      assert.deepEqual([verdict(correct), correct.stdout], ['0', `${n * 2}\n`]);
    }
  };
  await Promise.all(Array.from({ length: 8 }, grade));
});
