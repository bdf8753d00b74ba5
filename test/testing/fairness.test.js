// A test passes only if it was met, and fails only by the command's fault.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DIAGNOSTIC_CODES } from '#lib/testing/find/codes.js';
import { runShell } from '#lib/testing/shell.js';
import { ROOT } from '../support/fixtures.js';
import { command, scratch } from '../support/process.js';
import { bkitMain, POSIX, report, verdicts } from '../support/testing.js';

const shell = (line, settings) =>
  runShell(line, { folder: undefined, variables: {}, input: '', seconds: 120, maxOutput: 2 ** 20, ...settings });

test('a plain expectation is read however it is spaced or capitalised', (t) => {
  const program = (n, comment) => `int main() { println(${n}); return ${n === 3 ? 3 : 0}; } ${comment}`;
  for (const [comment, right, wrong] of [
    ['//output: 42', 42, 1],
    ['// Output: 42', 42, 1],
    ['//   OUTPUT:42', 42, 1],
    ['/* output: 42*/ ', 42, 1],
    ['// output: 3\n// exit: 3 ', 3, 1],
    ['// output: 3\n// Exit code: 3', 3, 1],
  ]) {
    const cwd = scratch(t, { 'a.kazm': program(right, comment), 'b.kazm': program(wrong, comment) });
    assert.deepEqual(Object.values(verdicts(report(cwd, '.'))), ['passed', 'wrong-output'], comment);
  }
});

test('a near miss is refused with its cure, and a test without expectations is marked', (t) => {
  const cwd = scratch(t, {
    'a.kazm': 'println(1); // run-time error: division by zero',
    'b.kazm': 'println(1); // error: Type mismatch.',
    'c.kazm': 'println(1); // expected: 2',
    'd.kazm': 'println(1); // exit: -1',
    'e.kazm': 'println(1);',
    'e.expected.txt': '2',
    'f.kazm': 'println(read_int());',
    'F.IN': '1',
    'f.OUT': '2',
    'fail.kazm': 'int x = true; // error: type mismatch',
    'g.kazm': 'println("// Output: ");',
  });
  const { tests } = report(cwd, '.');
  const said = tests.map(({ failure, nothingExpected }) => failure?.message.split('; ').at(-1) ?? nothingExpected);
  assert.deepEqual(said, [
    ...['write `run-time error: division-by-zero`', 'write `error: type-mismatch`', 'write `output:`'],
    ...['write a number alone, as in `exit: 3`', 'rename it to e.expected', 'wrong output', undefined, true],
  ]);
  assert.match(
    command(['test', 'g.kazm'], { cwd }).stdout,
    /nothing was expected.*1 passed \(1 with nothing expected\)/s,
  );
});

test('the codes that a comment may nearly name are those of the manual', () => {
  const listed = readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8').match(/(?<=^\| `)[a-z]+(?:-[a-z]+)+(?=`)/gm);
  assert.deepEqual(DIAGNOSTIC_CODES, [...new Set(listed)].sort());
});

test('a command may open its streams by name', POSIX, async () => {
  const line = 'echo a; cat /dev/stdin > /dev/stdout; echo c; echo d > /dev/stderr';
  const { output, errors, exitCode } = await shell(line, { input: 'b\n' });
  assert.deepEqual([output, errors, exitCode], ['a\nb\nc\n', 'd\n', 0]);
  assert.equal((await shell('cat /dev/stdin')).exitCode, 0);
});

test('a death by a signal below the shell is a crash', POSIX, async () => {
  for (const name of ['TERM', 'TRAP', 'XCPU', 'SEGV']) {
    assert.equal((await shell(`ulimit -c 0; sh -c 'kill -${name} $$' && true`)).signal, `SIG${name}`);
  }
  assert.equal((await shell("ulimit -c 0; sh -c 'kill -SEGV $$' || exit 1")).signal, 'SIGSEGV');
  assert.equal((await shell('echo "Aborted: 2 errors" >&2; exit 1')).signal, undefined);
});

test('the time in which Lectern is busy does not count against a command', POSIX, async () => {
  const answer = shell('head -c 300000 /dev/zero', { seconds: 2 });
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2200);
  const { stopped, output } = await answer;
  assert.deepEqual([stopped, output.length], [undefined, 300_000]);
});

test('both ends of a long standard error are kept', POSIX, (t) => {
  const cwd = scratch(t, { 'a.bluejay': 'print_int(1);' });
  const [{ failure }] = report(cwd, '.', '--with', 'seq 100000 >&2; echo KeyError >&2; exit 1').tests;
  assert.match(failure.errors, /^1\n2\n.*\n100000\nKeyError$/s);
});

test('an invisible culprit is shown', POSIX, (t) => {
  const cwd = scratch(t, { 'a.bkit': `\f${bkitMain('')}` });
  const line = `if grep -q "$(printf '\\f')" {file}; then printf 'Error Token \\f\\n'; else echo '<EOF>'; fi`;
  const { stdout } = command(['test', '.', '--stage', 'lex', '--with', line, '--shrink'], { cwd });
  assert.match(stdout, /Shrunk to 1 line:\s+"\\f"\s+expected: <EOF>\s+actual: +Error Token \\u\{C\}/);
});

test('JUnit and TAP keep to the rules of their consumers', POSIX, (t) => {
  const cwd = scratch(t, { 'v1.2/run/a.bluejay': 'print_string("\uFFFF");', 'b.bluejay': '' });
  const as = (reporter) => command(['test', '.', '--with', 'true', '--reporter', reporter], { cwd }).stdout;
  const xml = as('junit');
  assert.deepEqual(/<testsuites .*/.exec(xml)[0].match(/\w+(?==)/g), ['tests', 'failures', 'errors', 'time']);
  assert.deepEqual(xml.match(/(?<=classname=")[^"]*/g), ['tests', 'v1_2.run']);
  assert.match(as('tap'), /^[^\uFFFF]*expected: \uFFFD[^\uFFFF]*$/);
});
