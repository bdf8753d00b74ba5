// What a submission can see and use. Each touches only this test's folders and server.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { graded, LINUX, numberTests } from '../support/grading.js';
import { BIN, command, scratch } from '../support/process.js';

test('a submission has no network, in its build or its runs', LINUX, async (t) => {
  let calls = 0;
  const server = createServer((socket) => socket.end(`${Math.sign(++calls)}\n`)).listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  const cwd = scratch(t, { ...numberTests(1), 'class/a/call': `cat < /dev/tcp/127.0.0.1/${server.address().port}` });
  const args = [
    'test',
    'tests',
    '--submissions',
    'class',
    '--build',
    'bash call; true',
    '--with',
    'bash call',
    '--timeout',
    '120',
  ];
  const run = (...more) =>
    promisify(execFile)(process.execPath, [BIN, ...args, ...more], { cwd }).catch((error) => error);
  assert.match((await run()).stdout, /a {2}0\/1/);
  assert.equal(calls, 0);
  assert.match((await run('--no-sandbox')).stdout, /a {2}1\/1/);
  assert.equal(calls, 2);
});

test("it sees the tools on PATH and what is exposed, but not the teacher's files among them", LINUX, (t) => {
  const cwd = scratch(t, {
    ...numberTests(1, 0, 'shared/tests'),
    'shared/one': '1',
    'kit/bin/tool': '#!/bin/sh\ncat "$(dirname "$(readlink -f "$0")")/../lib/one"',
    'kit/lib/one': '1',
    'kit/private': '1',
    'path/other': '',
    private: '1',
    'class/link/x': '',
  });
  chmodSync(join(cwd, 'kit/bin/tool'), 0o755);
  symlinkSync('../kit/bin/tool', join(cwd, 'path/tool'));
  symlinkSync(join(cwd, 'private'), join(cwd, 'class/link/secret'));
  const env = { ...process.env, SECRET: '1', PATH: [cwd, join(cwd, 'path'), process.env.PATH].join(delimiter) };
  const passes = (line) => {
    const args = [
      'test',
      'shared/tests',
      '--submissions',
      'class',
      '--expose',
      'shared',
      '--timeout',
      '120',
      '--with',
      line,
    ];
    const { status, stderr } = command(args, { cwd, env });
    assert.notEqual(status, 2, stderr);
    return status === 0;
  };
  assert.ok(passes('tool > {tmp}/a && cp {tmp}/a b && cat /dev/stdin > /dev/null && cat b > /dev/stdout'));
  assert.ok(passes(`cat ${cwd}/shared/one`));
  assert.ok(passes(`touch ${cwd}/shared/new || echo 1`));
  const secrets = ['shared/tests/pass1.expected', 'private', 'kit/private', 'class/link/x'].map((name) =>
    join(cwd, name),
  );
  assert.ok(passes(`for f in secret ${secrets.join(' ')}; do cat $f && exit 3; done; [ -z "$SECRET" ] && echo 1`));
});

test('memory, processes and written bytes are bounded, and the next test has room again', LINUX, (t) => {
  const first = (line) => `if grep -q 1 "$1"; then ${line}; fi; tr -dc 0-9 < "$1"`;
  const cwd = scratch(t, {
    ...numberTests(2),
    'class/memory/run.sh': first(`for n in 1 2 3 4; do perl -e '$x = "a"; $x x= 4e7; sleep 100' & done; wait`),
    'class/processes/run.sh': first('for n in $(seq 400); do sleep 100 & done; wait'),
    'class/file/run.sh': first('head -c 20000000 /dev/zero > big || exit 1'),
    'class/files/run.sh': first('for n in $(seq 20); do head -c 1000000 /dev/zero > f$n; done; sleep 100'),
    'class/tmp/run.sh': first('for n in $(seq 20); do head -c 1000000 /dev/zero > /tmp/f$n || exit 1; done'),
    'class/modest/run.sh': first('head -c 1000000 /dev/zero > small; sleep 0.2'),
  });
  const { scores, by } = graded(cwd, '--max-memory', '100', '--max-disk', '4');
  assert.deepEqual(scores, { file: 1, files: 1, memory: 1, modest: 2, processes: 1, tmp: 1 });
  assert.equal(by.memory.tests[0].failure.message, 'used more than 100 MiB of memory');
  assert.equal(by.files.tests[0].failure.message, 'wrote more than 4 MiB');
});
