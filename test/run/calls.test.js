// The calls behind a run-time error.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { framesOf } from '#lib/editor/debugger/frames.js';
import { run } from '#lib/index.js';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { open } from '#lib/pipeline/options.js';
import { callsBehind } from '#lib/run/calls/explain.js';
import { traceCalls } from '#lib/run/calls/trace.js';
import { debug } from '../support/debugging.js';
import { generatedPrograms } from '../support/generated.js';
import { command, scratch } from '../support/process.js';

const PROGRAMS = Number(process.env.DEBUGGED_PROGRAMS ?? 15);

const COUNTDOWN = `int down(int n) {
  if (n > 0) { return down(n - 1); }
  return 1 / n;
}
void main() {
  println("start");
  println(down(read_int()));
}
`;

async function notes(source, options) {
  const { diagnostics } = await run(source, { language: 'kazm', ...options });
  return diagnostics.at(-1).notes.map(({ message }) => message);
}

test('tail calls are listed too, and folded, with or without limits', async () => {
  for (const options of [{}, { plain: true }, { timeout: 120_000, maxMemory: 512, maxOutput: 6 }]) {
    assert.deepEqual(await notes(COUNTDOWN, { stdin: '50000', ...options }), [
      'in `down`, called from `down` on line 2',
      'that call repeats 49,999 more times',
      'in `down`, called from `main` on line 7',
    ]);
  }
});

test('calls that have returned are not listed', async () => {
  const source = `int f(int n) {
  if (n == 0) { return 0; }
  int below = f(n - 1);
  return below + 1 / (n - 2);
}
f(1);
f(3);`;
  assert.deepEqual(await notes(source), ['in `f`, called from `f` on line 3', 'in `f`, called on line 7']);
});

test('a store that fails has its calls too', async () => {
  const source = 'void f(int[] a) { a[2] = 1; }\nvoid main() { f([1, 2, 3]);\n  f([1]); }';
  assert.deepEqual(await notes(source), ['in `f`, called from `main` on line 3']);
});

test('a cycle of functions is folded, also where it never ends', async () => {
  const source = 'void a(int n) { println(1 / n); b(n - 1); }\nvoid b(int n) { a(n); }\nvoid main() { a(read_int()); }';
  const cycle = ['in `a`, called from `b` on line 2', 'in `b`, called from `a` on line 1'];
  const first = 'in `a`, called from `main` on line 3';
  assert.deepEqual(await notes(source, { stdin: '10' }), [...cycle, 'those 2 calls repeat 9 more times', first]);
  assert.deepEqual(await notes('int f(int n) { return f(n) + 1; }\nvoid main() { f(1); }'), [
    'in `f`, called from `f` on line 1',
    'that call repeats until the stack is full',
    'in `f`, called from `main` on line 2',
  ]);
});

test('recursion without a pattern loses its middle', async () => {
  const source = `void f(int n, int x) {
  println(1 / n);
  if (x / 64 % 2 == 0) { f(n - 1, x * 75 % 65537); }
  else { f(n - 1, x * 75 % 65537); }
}
void main() { f(3000, 1); }`;
  const found = await notes(source);
  assert.ok(found.length < 50);
  assert.match(found.join('\n'), /\n… 2,9\d\d more calls …\n.*from `main` on line 6$/s);
});

test('one chain of calls needs no second run, and a replay that has no time left is not made', async () => {
  const chain =
    'class P {\n  int x;\n  P(int n) { me.x = 1 / n; }\n  void reset() { P p = P(0); }\n}\nvoid main() { P(1).reset(); }';
  const error = { code: 'division-by-zero', message: 'division by zero', line: 3, column: 12 };
  const trace = (source, place) =>
    traceCalls(...open(source, { language: 'kazm' }), { ...error, ...place }, { format: 'function' });
  assert.equal(trace('int f(int n) { return 1 / n; }\nvoid main() { f(0); }', { line: 1, column: 25 }).notes.length, 1);
  assert.deepEqual(await notes(chain), [
    'in `P`, called from `P.reset` on line 4',
    'in `P.reset`, called from `main` on line 6',
  ]);

  const [source, language] = open(COUNTDOWN, { language: 'kazm' });
  const failed = { source, language, options: { format: 'function' }, limits: { timeout: 120_000 }, stdin: '1' };
  assert.equal((await callsBehind({ error, milliseconds: 1 }, failed)).length, 2);
  assert.deepEqual(await callsBehind({ error, milliseconds: 120_000 }, failed), []);
});

test('the command shows the line and the calls, from input that it has read only once', (t) => {
  const cwd = scratch(t, { 'down.kazm': COUNTDOWN });
  for (const limits of [[], ['--timeout', '120']]) {
    assert.deepEqual(command(['run', 'down.kazm', ...limits], { cwd, input: Buffer.from('1 \xff', 'latin1') }), {
      status: 70,
      stdout: 'start\n',
      stderr: `down.kazm:3:12: error[division-by-zero]: division by zero
 3 |   return 1 / n;
   |            ^
 note: in \`down\`, called from \`down\` on line 2
 note: in \`down\`, called from \`main\` on line 7
`,
    });
  }
});

test('on generated programs that fail, the calls are those that the debugger has there', async () => {
  let calls = 0;
  for (const language of LANGUAGE_NAMES) {
    for (const { source, stdin } of generatedPrograms(language, PROGRAMS, 5)) {
      const error = (await run(source, { language, stdin, maxSteps: 20_000 })).diagnostics.at(-1);
      if (error?.phase !== 'run' || error.code === 'step-limit' || error.notes.some(({ start }) => !start)) continue;
      const session = debug(language, source, stdin);
      session.move('continue');
      const callers = framesOf(session, 1).map(({ position }) => position);
      assert.deepEqual(
        error.notes.map(({ start }) => start),
        callers,
        source,
      );
      calls += callers.length;
    }
  }
  assert.ok(calls > 0);
});
