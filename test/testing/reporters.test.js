// Each report is read by a real consumer, with names and output that try to break out of it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { difference } from '#lib/testing/difference.js';
import { BIN, command, scratch } from '../support/process.js';
import { POSIX } from '../support/testing.js';

const NAME = '=1+1 # TODO <a b="c">&,\x1b[2J.bluejay';
const FILES = {
  [NAME]: 'print_int(1);',
  'fail.bluejay': 'print_int(x);',
  'input.bluejay': 'print_int(1);',
  'input.in': '1',
  'said.txt': '\x1b[31m\0\uFFFF]]></failure>\n  ...\nok 9\nBail out!\n"',
  'class/@cmd, "jr";=2/answer': '1',
  'class/b/answer': '2',
};

function reportAs(t, reporter, ...args) {
  const cwd = scratch(t, FILES);
  const options = args.length > 0 ? args : ['--with', 'cat said.txt; cat said.txt >&2; ! grep -q x'];
  const { status, stdout } = command(['test', '.', '--reporter', reporter, ...options], { cwd });
  assert.equal(status, 1);
  assert.doesNotMatch(stdout, /[^\P{Cc}\t\r\n]/u);
  return { cwd, text: stdout };
}

const CLASS = ['--submissions', 'class', '--no-sandbox', '--with', 'cat answer'];
const SHOWN = NAME.replace('\x1b', '\\u{1B}');

function python(script, input) {
  const { stdout, stderr, error } = spawnSync('python3', ['-c', `import json, sys\n${script}`], {
    input,
    encoding: 'utf8',
  });
  assert.deepEqual([error, stderr], [undefined, '']);
  return JSON.parse(stdout);
}

test('prove reads the TAP', POSIX, (t) => {
  const { cwd, text } = reportAs(t, 'tap');
  writeFileSync(join(cwd, 'report.tap'), text);
  const { status, stdout, error } = spawnSync('prove', ['--exec', 'cat', 'report.tap'], { cwd, encoding: 'utf8' });
  assert.deepEqual([error, status], [undefined, 1]);
  assert.match(stdout, /Failed 1\/3 subtests\s+\(less 1 skipped subtest: 1 okay\).*Failed test: +1\n/s);
  assert.doesNotMatch(stdout, /Parse errors|Bailout|TODO passed/);
});

test('an XML parser reads the JUnit', POSIX, (t) => {
  const script = `from xml.etree.ElementTree import parse
root = parse(sys.stdin.buffer).getroot()
print(json.dumps([[suite.attrib, [[case.get('name'), *[[x.tag, x.text] for x in case]] for case in suite]] for suite in root]))`;
  const [[{ name, tests, failures, errors, skipped }, cases]] = python(script, reportAs(t, 'junit').text);
  assert.deepEqual([name, tests, failures, errors, skipped], ['.', '3', '1', '0', '1']);
  assert.deepEqual(
    cases.map(([name, child]) => [name, child?.[0]]),
    [
      [SHOWN, 'failure'],
      ['fail.bluejay', undefined],
      ['input.bluejay', 'skipped'],
    ],
  );
  assert.ok(cases[0][1][1].includes(']]></failure>'));
  assert.deepEqual(
    python(script, reportAs(t, 'junit', ...CLASS).text).map(([{ name }]) => name),
    ['@cmd, "jr";=2', 'b'],
  );
});

test('a CSV reader finds no formula', POSIX, (t) => {
  const rows = (...args) =>
    python('import csv\nprint(json.dumps(list(csv.reader(sys.stdin, strict=True))))', reportAs(t, 'csv', ...args).text);
  assert.deepEqual(
    rows().map((row) => row.slice(0, 4)),
    [
      ['test', 'status', 'score', 'max_score'],
      [`'${SHOWN}`, 'failed', '0', '1'],
      ['fail.bluejay', 'passed', '1', '1'],
      ['input.bluejay', 'skipped', '0', '0'],
    ],
  );
  assert.deepEqual(rows(...CLASS), [
    ['student', 'score', 'max_score', `'${SHOWN}`, 'fail.bluejay', 'input.bluejay'],
    [`'@cmd, "jr";'=2`, '1', '2', '1', '0', ''],
    ['b', '0', '2', '0', '0', ''],
  ]);
});

test('Gradescope gets one point a test, as plain text', POSIX, (t) => {
  const results = JSON.parse(reportAs(t, 'gradescope').text);
  assert.deepEqual([results.score, results.test_output_format, results.test_name_format], [1, 'text', 'text']);
  assert.deepEqual(
    results.tests.map(({ name, score, max_score, status }) => [name, score, max_score, status]),
    [
      [SHOWN, 0, 1, 'failed'],
      ['fail.bluejay', 1, 1, 'passed'],
      ['input.bluejay', 0, 0, 'passed'],
    ],
  );
});

test('the JSON keeps names and output as they are', POSIX, (t) => {
  const [{ name, failure }] = JSON.parse(reportAs(t, 'json').text).tests;
  assert.deepEqual([name, failure.actual], [NAME, FILES['said.txt']]);
});

test('spec gives one row a student', POSIX, (t) => {
  assert.match(reportAs(t, 'spec', ...CLASS).text, /^✗ @cmd, "jr";=2 {2}1\/2 .*\n✗ b {14}0\/2 /m);
  assert.match(reportAs(t, 'spec').text, /^3 tests: 1 passed, 1 failed, 1 skipped/m);
});

test('on a terminal, spec shows progress and colour', { skip: process.platform !== 'linux' }, (t) => {
  const cwd = scratch(t, { 'a.bluejay': 'print_int(1);' });
  const env = { ...process.env, TERM: 'xterm', NO_COLOR: '' };
  const { stdout } = spawnSync('script', ['-qc', `"${process.execPath}" "${BIN}" test .`, '/dev/null'], {
    cwd,
    env,
    encoding: 'utf8',
  });
  assert.match(stdout, /0 of 1 test, 0 failed/);
  assert.ok(stdout.split('\r\x1b[K').at(-1).includes('\x1b[32m✓\x1b[0m a.bluejay'));
});

test('a difference points at its first character', () => {
  assert.equal(difference('a,bc', 'a,bd '), 'expected: a,bc\nactual:   a,bd·\n             ^');
  assert.equal(difference('1\n2\n3', '1\n3'), '- expected, + actual\n  1 | 1\n- 2 | 2');
  assert.equal(difference('1\n', '1'), '- expected, + actual\n  1 | 1\n- 2 | (empty)');
  const [, actual, mark] = difference(`${'x'.repeat(500)}1`, `${'x'.repeat(500)}2`).split('\n');
  assert.deepEqual([actual.length, actual.indexOf('2')], [62, mark.indexOf('^')]);
});
