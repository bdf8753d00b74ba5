// The example of docs/service.md, and a crowd of requests for it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './fixtures.js';
import { CORRECT, HOSTILE, verdict } from './hostile.js';
import { scratch } from './process.js';
import { essay } from './prose.js';

const MONITOR = `const delays = require('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
delays.enable();
process.on('message', () => process.send(delays.max / 1e6)).on('disconnect', () => process.exit());`;

/** Starts it on a free port of 127.0.0.1, until the test ends. */
export async function startService(t) {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/service.md'), 'utf8'));
  let child;
  t.after(() => child?.kill());
  const cwd = scratch(t, { 'service.mjs': code, 'monitor.cjs': MONITOR });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/lectern-js'), 'junction');
  const options = { cwd, env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] };
  child = fork('service.mjs', { ...options, execArgv: ['--require', './monitor.cjs'] });
  const url = String(await once(child.stdout, 'data')).trim();
  return {
    /** Gives the verdict and the output, or the status of a refusal. */
    async post(body, signal) {
      const text = typeof body === 'string' ? body : JSON.stringify({ language: 'kazm', ...body });
      const response = await fetch(url, { method: 'POST', body: text, signal });
      const result = await response.json();
      if (!response.ok) return [`status ${response.status}`];
      return [result.exitCode === 1 ? 'does not compile' : verdict(result), result.stdout];
    },
    /** In milliseconds. */
    async longestStall() {
      child.send('tell');
      return (await once(child, 'message'))[0];
    },
  };
}

const BUSY =
  'void main() { int x = 1; for (int i = 0; i < 10000000; i++) { x = (x * 31 + i) % 1000003; } print(x >= 0); }';
const TALKATIVE = 'void main() { for (int i = 0; i < 110000; i++) { println(1234567); } }';
const LONG = `void main() { int x = 0;\n${'x = x + 1;\n'.repeat(2000)}print(x); }`;

/** Twenty requests, each with its name and the answer that it must get. */
export function crowd() {
  const stopped = (kind, code, stdout = 'start') => [kind, { source: HOSTILE[kind] }, [`70 ${code}`, stdout]];
  const doubles = (n) => ['doubles', { source: CORRECT, stdin: `${n} ${n}` }, ['0', `${2 * n}\n`]];
  const busy = ['is busy', { source: BUSY }, ['0', 'true']];
  return [
    ['raises its limits', { source: HOSTILE.spins, timeout: 1e9 }, ['70 time-limit', 'start']],
    busy,
    stopped('hoardsTypedArrays', 'out-of-memory'),
    doubles(1),
    stopped('floods', 'output-limit', `start${'1234567\n'.repeat(125_000)}`.slice(0, 1_000_000)),
    ['prints 880 KB', { source: TALKATIVE }, ['0', '1234567\n'.repeat(110_000)]],
    ['is an essay', { source: essay(100_000) }, ['does not compile', '']],
    busy,
    stopped('recurses', 'stack-overflow'),
    doubles(2),
    stopped('takesOneHugeArray', 'out-of-memory'),
    ['is long', { source: LONG }, ['0', '2000']],
    stopped('takesLongSteps', 'time-limit'),
    busy,
    ['has a long input', { source: CORRECT, stdin: `${' '.repeat(900_000)}3 0` }, ['0', '6\n']],
    ['is no JSON', '{"source":', ['status 400']],
    stopped('doublesAString', 'out-of-memory'),
    ['is in no language', { source: '', language: '__proto__' }, ['status 400']],
    ['is in another language', { source: 'print_int(7);', language: 'bluejay' }, ['0', '7']],
    doubles(40),
  ];
}
