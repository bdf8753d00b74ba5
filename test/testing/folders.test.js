// Which tests are found, and what is expected of them, with Lectern as the compiler.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { command, scratch } from '../support/process.js';
import { bkitMain, POSIX, report, verdicts } from '../support/testing.js';

test("the courses' folders are read as they are", (t) => {
  const cwd = scratch(t, {
    '01/pass10.bluejay': 'print_int(1);',
    '01/pass10.expected': '2\n',
    '01/pass2.bluejay': 'print_int(7); return 3;',
    '01/pass2.expected': '7\n',
    '01/fail1.bluejay': 'print_int("");',
    '01/fail2.bluejay': 'return 1;',
    'k/test-echo.kazm': 'void main() { println(read_int() + 1); }',
    'k/test-echo.in': '41',
    'k/test-echo.out': '\n42 ',
    'k/fail-type.kazm': 'void main() { int x = true; }',
    'k/fail-type.cerr': 'its own wording',
    'k/.hidden.kazm': '',
    'node_modules/x.kazm': '',
  });
  const result = report(cwd, '.', '01/pass2.bluejay');
  assert.deepEqual(Object.entries(verdicts(result)), [
    ['01/fail1.bluejay', 'passed'],
    ['01/fail2.bluejay', 'accepted'],
    ['01/pass2.bluejay', 'passed'],
    ['01/pass10.bluejay', 'wrong-output'],
    ['k/fail-type.kazm', 'passed'],
    ['k/test-echo.kazm', 'passed'],
  ]);
  assert.equal(result.status, 1);
  assert.equal(report(cwd, 'k').status, 0);
  assert.equal(verdicts(report(cwd, 'k', '--exact'))['k/test-echo.kazm'], 'wrong-output');
  assert.equal(report(cwd, '.', '--lang', 'kazm').summary.tests, 2);
});

test('comments state expectations, and other comments do not', (t) => {
  const cwd = scratch(t, {
    'a.kazm': 'println(read_int()); // input: 5\r\n// output: 5\r\n',
    'b.kazm': 'println(1); // output: 2',
    'c.kazm': 'int x = 1;\nx = true; // error: type-mismatch',
    'd.kazm': 'int x = 1; // error: type-mismatch\nx = true;',
    'e.kazm': 'int x = 0;\nprintln(1 / x); // run-time error: division-by-zero',
    'f.kazm': 'int main() { return 4; } // exit: 3',
    'g.kazm': 'println(1); // error: try again\n// exit: soon',
    'h.kazm': 'println(1 / (1 - 1 * len("a")));',
    'i.kazm': 'println(x);',
  });
  assert.deepEqual(Object.values(verdicts(report(cwd, '.'))), [
    ...['passed', 'wrong-output', 'passed', 'wrong-diagnostics', 'passed'],
    ...['wrong-exit-code', 'passed', 'crashed', 'refused'],
  ]);
});

test('expected files and input may come from any editor', (t) => {
  const text = 'é\r\nb\r\n';
  const forms = {
    bom: Buffer.from(`\uFEFF${text}`),
    le: Buffer.from(`\uFEFF${text}`, 'utf16le'),
    be: Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  };
  const program = bkitMain('printStrLn(read()); printStrLn(read());');
  const files = Object.entries(forms).flatMap(([name, bytes]) => [
    [`${name}.bkit`, program],
    [`${name}.in`, bytes],
    [`${name}.expected`, bytes],
  ]);
  const raw = { 'raw.kazm': "print('\\xFF');", 'raw.out': Buffer.from([0xff]) };
  const { summary } = report(scratch(t, { ...Object.fromEntries(files), ...raw }), '.');
  assert.deepEqual([summary.tests, summary.passed], [4, 4]);
});

test('a file that cannot be read fails alone, and a loop of links ends', POSIX, (t) => {
  const cwd = scratch(t, { 'a.bkit': Buffer.alloc(99, 1), 'b.bluejay': 'print_int(1);' });
  symlinkSync('.', join(cwd, 'loop'));
  symlinkSync('nowhere', join(cwd, 'c.kazm'));
  assert.deepEqual(verdicts(report(cwd, '.')), { 'a.bkit': 'unusable', 'b.bluejay': 'passed', 'c.kazm': 'unusable' });
});

test('a program that never ends or never stops printing costs one test', (t) => {
  const cwd = scratch(t, { 'loop.kazm': 'while (true) {}' });
  assert.equal(verdicts(report(cwd, 'loop.kazm', '--timeout', '0.3'))['loop.kazm'], 'timeout');
  const noisy = scratch(t, { 'a.kazm': 'while (true) { println(1); }', 'b.kazm': 'println(1);' });
  assert.deepEqual(verdicts(report(noisy, '.', '--max-output', '1000')), { 'a.kazm': 'limit', 'b.kazm': 'passed' });
});

test('--update writes what is missing or wrong, and nothing else', (t) => {
  const files = {
    'new.bluejay': 'print_int(1);',
    'test-old.kazm': 'println(2);',
    'test-old.out': 'stale',
    'right.kazm': 'println(3);',
    'right.expected': '3\r\n',
    'broken.kazm': 'println(x);',
    'broken.expected': 'kept',
    'fail.kazm': 'println(x);',
    'comments.kazm': 'println(4); // output: 4',
  };
  const cwd = scratch(t, files);
  const result = report(cwd, '.', '--update');
  const after = Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
  assert.deepEqual(after, { ...files, 'new.expected': '1', 'test-old.out': '2\n' });
  assert.deepEqual([result.stderr, result.summary.failed], ['transpile: wrote 2 expected files\n', 1]);
});

test("a folder's note gives its stage, and its files say nothing of another", (t) => {
  const cwd = scratch(t, { 'lectern-tests.json': '{ "version": 1, "stage": "lex" }', 'in/a.bkit': 'Var: x;' });
  assert.equal(report(cwd, 'in', '--update').tests[0].stage, 'lex');
  assert.equal(readFileSync(join(cwd, 'in/a.expected'), 'utf8'), 'Var,:,x,;,<EOF>\n');
  assert.equal(report(cwd, 'in/a.bkit', '--stage', 'parse', '--update').status, 0);
  assert.equal(report(cwd, 'in', '--exact').status, 0);
});

test('a wrong command line is refused with its cause', (t) => {
  const cwd = scratch(t, { 'a.kazm': '', 'empty/x.md': '', 'v3/lectern-tests.json': '{"version":3}', 'v3/a.kazm': '' });
  for (const [args, message] of [
    [[], /no file or folder of tests is named/],
    [['nothing'], /cannot read nothing: no such file/],
    [['empty'], /there are no tests in empty/],
    [['v3'], /lectern-tests.json: this Lectern knows only versions 1 and 2/],
    [['a.kazm', '--stage', 'lex'], /Kazm, which has no stage lex/],
    [['a.kazm', '--jobs', '0'], /--jobs must be a whole number from 1/],
    [['a.kazm', '--timeout', '5s'], /--timeout must be a number of seconds/],
    [['a.kazm', '--shrink'], /--shrink needs a command/],
    [['a.kazm', '--with', 'x', '--update'], /does not go with --with/],
    [['a.kazm', '--with', 'x', '--submissions', 'empty'], /there are no submissions in empty/],
  ]) {
    const { status, stdout, stderr } = command(['test', ...args], { cwd });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});
