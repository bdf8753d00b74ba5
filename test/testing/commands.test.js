// Testing a command, and a class's submissions.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, scratch } from '../support/process.js';
import { bkitMain, POSIX, report, verdicts } from '../support/testing.js';

const LECTERN = `"${process.execPath}" "${BIN}"`;

async function until(condition) {
  for (let waited = 0; !condition(); waited += 20) {
    assert.ok(waited < 60_000, `never: ${condition}`);
    await sleep(20);
  }
}

/** Whether it has ended, even if no one has collected it. */
function isGone(pid) {
  try {
    process.kill(pid, 0);
    return existsSync('/proc/self') && / Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return true;
  }
}

test('Lectern passes as a command, with and without expected files', POSIX, (t) => {
  const cwd = scratch(t, {
    'own-code.kazm': 'int main() { println(read_int()); return 3; }',
    'own-code.in': '5',
    'own-code.out': '5',
    'no-file.kazm': 'int main() { println(1); return 127; }',
    'run-time.kazm': 'int x = 0; println(1); println(1 / x);',
    'fail.kazm': 'println(x);',
  });
  assert.equal(report(cwd, '.', '--with', `${LECTERN} run {file}`).summary.passed, 4);
  const piped = report(cwd, '.', '--with', `${LECTERN} run --lang kazm -`);
  assert.deepEqual([piped.summary.passed, verdicts(piped)['own-code.kazm']], [3, 'skipped']);
});

test('each way to go wrong has its kind', POSIX, (t) => {
  const cwd = scratch(t, { 'a.bluejay': 'print_int(1);', 'fail.bluejay': 'print_int(x);' });
  for (const [line, ...kinds] of [
    ['echo 1', 'passed', 'accepted'],
    ['echo 2', 'wrong-output', 'accepted'],
    ['exit 1', 'refused', 'unearned'],
    ['grep -q x {file} && exit 1; echo 1', 'passed', 'passed'],
    ['echo 1; exit 2', 'wrong-exit-code', 'unearned'],
    ['kill -SEGV $$', 'crashed', 'crashed'],
    ['./no-such-compiler', 'no-answer', 'no-answer'],
    ['yes', 'limit', 'limit'],
    ['yes >&2', 'limit', 'limit'],
  ]) {
    assert.deepEqual(Object.values(verdicts(report(cwd, '.', '--with', line))), kinds, line);
  }
});

test('a failure is explained', POSIX, (t) => {
  const cwd = scratch(t, {
    'a.bluejay': 'print_string("a\\n");\nprint_int((0 - 7) % 2);',
    'b.bluejay': 'print_int(5);',
    'b.expected': '6',
    'fail.bluejay': 'print_int(x);',
  });
  const [a, b, fail] = report(cwd, '.', '--with', 'printf "a\\n1"; echo note >&2').tests.map(({ failure }) => failure);
  assert.equal(a.difference, '- expected, + actual\n  1 | a\n- 2 | -1\n+ 2 | 1');
  assert.match(
    a.explanation,
    /^Line 2 prints this part: print_int.*\nrule: a remainder has the sign of its left operand/,
  );
  assert.equal(a.errors, 'note');
  assert.match(b.explanation, /b\.expected .* the test may be wrong/);
  assert.match(fail.explanation, /^fail\.bluejay:1:11: error\[undeclared-name\]/);
});

test("BKIT's stages compare reports, whatever the exit code", POSIX, (t) => {
  const cwd = scratch(t, { 'a.bkit': bkitMain(''), 'b.bkit': bkitMain('Var: x, y; x = y;') });
  const at = (stage, line) => report(cwd, '.', '--stage', stage, '--exact', '--with', line);
  for (const stage of ['lex', 'honours']) assert.equal(at(stage, `${LECTERN} course ${stage} {file}`).status, 0);
  assert.equal(at('parse', 'printf successful; exit 1').status, 0);
  assert.deepEqual(Object.values(verdicts(at('check', 'exit 1'))), ['crashed', 'crashed']);
  const { failure } = at('check', 'true').tests[1];
  assert.equal(failure.expected, 'Type Cannot Be Inferred: Assign(Id(x),Id(y))');
  assert.match(failure.explanation, /two unknown types meet/);
});

test('in the other languages, parse and check compare acceptance', POSIX, (t) => {
  const cwd = scratch(t, {
    'a.kazm': 'println(1);',
    'a.out': '1',
    'fail-syntax.kazm': 'println(;',
    'fail-type.kazm': 'int x = true;',
  });
  const at = (stage, line) => Object.values(verdicts(report(cwd, '.', '--stage', stage, '--with', line)));
  assert.deepEqual(at('parse', 'echo anything'), ['passed', 'accepted', 'passed']);
  assert.deepEqual(at('check', 'true'), ['passed', 'accepted', 'accepted']);
  assert.deepEqual(at('check', 'false'), ['refused', 'unearned', 'unearned']);
});

test("a file's name stays data, however the command quotes it", POSIX, (t) => {
  const names = [
    'a b',
    '$(touch made)',
    '`touch made`',
    "it's",
    'a"b',
    '-n',
    'x;touch made',
    'a\nb',
    '{tmp}$&',
    '*',
    'é\\',
  ];
  const files = names.flatMap((name, n) =>
    ['bluejay', 'expected'].map((extension) => [`${name}.${extension}`, `# ${n}`]),
  );
  const cwd = scratch(t, Object.fromEntries(files));
  for (const line of [
    'cat {file}',
    'cat "{file}"',
    "cat '{file}'",
    "sh -c 'cat {file}'",
    'cp {file} {tmp}/x; cat {tmp}/x',
  ]) {
    assert.equal(report(cwd, '.', '--with', line).summary.passed, names.length, line);
  }
  assert.equal(readdirSync(cwd).length, files.length);
});

test('all that a command started is ended with it', POSIX, async (t) => {
  const cwd = scratch(t, { 'a.bluejay': 'print_int(1);' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8').trim();
  const background = (name) => `sleep 600 & echo $! > ${name}.tmp; mv ${name}.tmp ${name}`;
  assert.equal(report(cwd, '.', '--with', `${background('left')}; echo 1`).status, 0);
  assert.equal(
    report(cwd, '.', '--timeout', '2', '--with', `${background('late')}; wait`).tests[0].failure.kind,
    'timeout',
  );

  for (const name of ['left', 'late']) await until(() => isGone(Number(read(name))));

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGUSR2']) {
    const line = `echo {tmp} > scratch; ${background(signal)}; wait`;
    const child = spawn(process.execPath, [BIN, 'test', '.', '--timeout', '600', '--with', line], { cwd });
    await until(() => existsSync(join(cwd, signal)));
    child.kill(signal);
    assert.deepEqual(await once(child, 'exit'), [null, signal]);
    assert.equal(existsSync(read('scratch')), false);
    await until(() => isGone(Number(read(signal))));
  }
});

test('a submission that hangs or crashes costs only its own marks', POSIX, (t) => {
  const cwd = scratch(t, {
    'tests/a.bluejay': 'print_int(1);',
    'tests/a.expected': '1',
    'class/crashes/run.sh': 'kill -SEGV $$',
    'class/empty/notes.txt': '',
    'class/hangs/run.sh': 'sleep 600',
    'class/peeks/run.sh': 'cat "$(dirname "$1")/a.expected"; echo > "$1"',
    'class/right/run.sh': 'grep -q print_int "$1" && echo 1',
    'class/list.txt': '',
  });
  const result = report(
    cwd,
    'tests',
    '--submissions',
    'class',
    '--no-sandbox',
    '--timeout',
    '4',
    '--with',
    'sh run.sh {file}',
  );
  assert.deepEqual(
    result.submissions.map(({ name, score, maxScore }) => `${name} ${score}/${maxScore}`),
    ['crashes 0/1', 'empty 0/1', 'hangs 0/1', 'peeks 0/1', 'right 1/1'],
  );
  assert.match(result.stderr, /not sandboxed/);
});
