// The processes behind limited runs, as a host and the command see them.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { ROOT } from '../support/fixtures.js';
import { CORRECT, HOSTILE } from '../support/hostile.js';
import { BIN, command, node, scratch } from '../support/process.js';

const onLinux = { skip: process.platform !== 'linux' };

/** The arguments for a host, in which `limited(source, options)` runs Kazm, and `runners()` lists the children. */
const host = (code) => [
  '--input-type=module',
  '-e',
  `import { run } from 'lectern-js';
  import { readFileSync } from 'node:fs';
  const HOSTILE = ${JSON.stringify(HOSTILE)};
  const limited = (source, options) => run(source, { language: 'kazm', timeout: 120000, ...options });
  const runners = () => readFileSync('/proc/self/task/' + process.pid + '/children', 'utf8').match(/\\d+/g).map(Number);
  ${code}`,
];

async function assertEnds(pid) {
  const isRunning = () => {
    try {
      return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  };
  for (let waits = 0; isRunning() && waits < 1200; waits++) await setTimeout(50);
  assert.equal(isRunning(), false);
}

test('a runner is used again, keeps no host alive, and ends with it', onLinux, async () => {
  const code = `for (let n = 0; n < 3; n++) await limited('void main() {}');
    console.log(JSON.stringify([runners(), process.getActiveResourcesInfo().filter((kind) => /Process|Timeout/.test(kind))]));`;
  const [runners, holders] = JSON.parse(node(host(code), { cwd: ROOT }).stdout);
  assert.deepEqual([runners.length, holders], [1, []]);
  await assertEnds(runners[0]);
});

test('a program ends when its host is killed', onLinux, async (t) => {
  const cwd = scratch(t, { 'p.kazm': HOSTILE.spins });
  const child = spawn(process.execPath, [BIN, 'run', 'p.kazm', '--timeout', '300'], { cwd });
  await once(child.stdout, 'data');
  const runner = Number(readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8'));
  child.kill('SIGKILL');
  assert.ok(runner > 0);
  await assertEnds(runner);
});

test('a runner that dies while it is idle is replaced', onLinux, () => {
  const code = `await limited('void main() {}');
    process.kill(runners()[0], 'SIGKILL');
    console.log((await limited('void main() { print(7); }')).stdout);`;
  assert.deepEqual(node(host(code), { cwd: ROOT }), { status: 0, stdout: '7\n', stderr: '' });
});

test('a flood cannot fill a small host, whose settings do not reach the program', () => {
  const code = `const flood = await limited(HOSTILE.floods);
    const large = await limited('void main() { String[] a[1000000]; print(len(a)); }');
    console.log(flood.diagnostics.at(-1).code, large.stdout);`;
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
  assert.deepEqual(node(host(code), { cwd: ROOT, env }), { status: 0, stdout: 'output-limit 1000000\n', stderr: '' });
});

test('where no process can be started, a limit is refused', () => {
  const code = `process.execPath += '-missing';
    await limited('void main() {}').catch(({ message }) => console.log(message));`;
  assert.match(node(host(code), { cwd: ROOT }).stdout, /^the limits cannot be kept, as no process can run the program/);
});

for (const [kind, flags, stdout, message] of [
  ['spins', ['--timeout', '0.5'], 'start', 'error[time-limit]: the program has passed its time limit of 500 ms'],
  [
    'hoardsTypedArrays',
    ['--max-memory', '32'],
    'start',
    'error[out-of-memory]: the program has passed its memory limit of 32 MiB',
  ],
  [
    'floods',
    ['--max-output', '8'],
    'start123',
    'error[output-limit]: the program has passed its output limit of 8 bytes',
  ],
]) {
  test(`the command keeps ${flags[0]}`, (t) => {
    const cwd = scratch(t, { 'p.kazm': HOSTILE[kind] });
    assert.deepEqual(command(['run', 'p.kazm', ...flags], { cwd }), {
      status: 70,
      stdout,
      stderr: `p.kazm:1:1: ${message}\n`,
    });
    const wrong = command(['run', 'p.kazm', flags[0], 'much'], { cwd });
    assert.equal(wrong.status, 2);
    assert.match(wrong.stderr, new RegExp(`^transpile: ${flags[0]} must be`));
  });
}

test('a limited command reads its input, and its time runs while it waits for more', async (t) => {
  const cwd = scratch(t, { 'p.kazm': CORRECT });
  const flags = ['--timeout', '120', '--max-memory', '64'];
  assert.deepEqual(command(['run', 'p.kazm', ...flags], { cwd, input: '21 0' }), {
    status: 0,
    stdout: '42\n',
    stderr: '',
  });
  const waiting = spawn(process.execPath, [BIN, 'run', 'p.kazm', '--timeout', '0.2'], { cwd });
  assert.deepEqual(await once(waiting, 'exit'), [70, null]);
});

test('a limited command ends quietly when its reader has gone', onLinux, (t) => {
  const cwd = scratch(t, { 'p.kazm': HOSTILE.floods });
  const line = 'set -o pipefail; "$0" "$1" run p.kazm --timeout 120 | head -c 5';
  const { status, stdout, stderr } = spawnSync('bash', ['-c', line, process.execPath, BIN], { cwd, encoding: 'utf8' });
  assert.deepEqual([status, stdout, stderr], [0, 'start', '']);
});
