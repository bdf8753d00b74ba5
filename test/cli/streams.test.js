// Running programs on slow, closed and non-blocking pipes, and on a terminal.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import test from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { programOf } from '../support/dialects.js';
import { instance } from '../support/modules.js';
import { BIN, command, scratch } from '../support/process.js';

const LINES = 100_000;
const RECURSIVE = ['int f(int n) { if (n < 1) { return 0; } return f(n - 1) % 5; }'];
/** Using Node's own streams makes the descriptors non-blocking, as another process in a pipeline can. */
const NON_BLOCKING = ['--import', 'data:text/javascript,process.stdin;process.stdout'];

function start(t, args, cwd, program = process.execPath, env = process.env) {
  const child = spawn(program, args, { cwd, env });
  t.after(() => child.kill());
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
    });
  }
  const shows = async (text) => {
    while (!seen.stdout.includes(text)) await once(child.stdout, 'data');
  };
  return { child, shows, ended: once(child, 'close').then(([status]) => ({ status, ...seen })) };
}

const WAYS = [
  ['on the main thread', [], []],
  ['on the deep stack', RECURSIVE, []],
  ['on non-blocking pipes', [], NON_BLOCKING],
];

for (const [way, functions, flags] of WAYS) {
  const launch = (t, body) => {
    const first = functions.length > 0 ? ['x = f(3);'] : [];
    const cwd = scratch(t, { 'p.kazm': programOf('kazm', [...first, ...body], functions) });
    return start(t, [...flags, BIN, 'run', 'p.kazm'], cwd);
  };
  const options = { timeout: 120_000 };

  test(`${way}, a slow reader gets all the output before an error`, options, async (t) => {
    const { child, shows, ended } = launch(t, [
      `for (int i = 0; i < ${LINES}; i++) { println(i); }`,
      'println(1 / x);',
    ]);
    await shows('0\n');
    child.stdout.pause();
    await sleep(200);
    child.stdout.resume();
    const { status, stdout, stderr } = await ended;
    assert.equal(status, 70);
    assert.ok(stdout === Array.from({ length: LINES }, (_, n) => `${n}\n`).join(''));
    assert.match(stderr, /^p.kazm:\d+:\d+: error\[division-by-zero\].*\n/);
  });

  test(`${way}, a closed pipe ends the program quietly`, options, async (t) => {
    const { child, shows, ended } = launch(t, ['while (true) { println("y"); }']);
    await shows('y\n');
    child.stdout.destroy();
    const { status, stderr } = await ended;
    assert.deepEqual([status, stderr], [0, '']);
  });

  test(`${way}, a prompt comes before its read, and slow input is waited for`, options, async (t) => {
    const { child, shows, ended } = launch(t, ['print("n? ");', 'println(read_int() + 1);']);
    await shows('n? ');
    for (const byte of Buffer.from('\uFEFF41')) {
      child.stdin.write(Uint8Array.of(byte));
      await sleep(20);
    }
    child.stdin.end();
    assert.deepEqual(await ended, { status: 0, stdout: 'n? 42\n', stderr: '' });
  });
}

test('a closed pipe ends a listing quietly', async (t) => {
  const cwd = scratch(t, { 'p.kazm': programOf('kazm', ['x = x + 1;'.repeat(20_000)]) });
  const { child, shows, ended } = start(t, [BIN, 'tokens', 'p.kazm'], cwd);
  await shows('keyword');
  child.stdout.destroy();
  const { status, stderr } = await ended;
  assert.deepEqual([status, stderr], [0, '']);
});

test('input that a call from inside `read` leaves unread is kept', async () => {
  const answers = [() => `${program.next() + 2n}`, () => '1 2'];
  const program = await instance('kazm', {
    source: 'int next() { return read_int(); }',
    read: () => answers.shift()(),
  });
  assert.deepEqual([program.next(), program.next()], [2n, 3n]);
});

test('a full disk is reported', { skip: !existsSync('/dev/full') }, (t) => {
  const cwd = scratch(t, { 'p.kazm': programOf('kazm', ['println(1);']) });
  const full = openSync('/dev/full', 'w');
  t.after(() => closeSync(full));
  const [compiled, ran] = [[], ['run']].map((args) =>
    command([...args, 'p.kazm'], { cwd, stdio: ['pipe', full, 'pipe'] }),
  );
  assert.deepEqual([compiled.status, ran.status], [2, 70]);
  assert.match(compiled.stderr, /cannot write standard output: no space/);
  assert.match(ran.stderr, /^error\[io-failure\]: .*no space.*\n$/);
});

const terminal = {
  skip: !/util-linux/.test(spawnSync('script', ['--version']).stdout ?? '') && 'needs `script` of util-linux',
  timeout: 120_000,
};

function onTerminal(t, source, line, variables = {}) {
  const env = { ...process.env, TERM: 'xterm', NO_COLOR: '', NODE: process.execPath, BIN, ...variables };
  const args = ['-qec', `exec "$NODE" "$BIN" ${line} p.kazm`, '/dev/null'];
  return start(t, args, scratch(t, { 'p.kazm': source }), 'script', env);
}

test('on a terminal, a line appears as it is printed', terminal, async (t) => {
  for (const functions of [[], RECURSIVE]) {
    const { child, shows, ended } = onTerminal(
      t,
      programOf('kazm', ['println("early");', 'while (true) {}'], functions),
      'run',
    );
    await shows('early\r\n');
    child.stdin.write('\x03');
    assert.equal((await ended).status, 130);
  }
});

test('on a terminal, diagnostics are coloured unless NO_COLOR is set', terminal, async (t) => {
  const shown = async (variables) =>
    (await onTerminal(t, programOf('kazm', ['y = 1;']), 'check', variables).ended).stdout;
  assert.ok((await shown({})).includes('\x1b[1;31merror[undeclared-name]\x1b[0m'));
  for (const variables of [{ NO_COLOR: '1' }, { TERM: 'dumb' }]) {
    assert.match(await shown(variables), /^p.kazm:2:1: error\[undeclared-name\][^\p{Cc}]+\r\n/u);
  }
});
