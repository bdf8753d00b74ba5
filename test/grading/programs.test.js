// Grading programs, which Lectern runs itself.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { graded } from '../support/grading.js';
import { command, scratch } from '../support/process.js';
import { POSIX } from '../support/testing.js';

const program = (body) => `func main() {\n  n = 0;\n  cin >> n;\n  ${body}\n  return 0;\n}\n`;
const FILES = {
  'tests/two.in': '2\n',
  'tests/two.out': '4\r\n',
  'tests/three.in': '3\n',
  'tests/three.OUT': '6\n',
  'tests/double.gojo': program('model = n + n; cout << model;'),
  'class/right/work/Double.GOJO': program('cout << 2 * n;'),
  'class/square/double.gojo': program('cout << n * n;'),
  'class/faulty/double.gojo': program('cout << m;'),
  'class/divides/double.gojo': program('cout << 4 / (3 - n);'),
  'class/floods/double.gojo': program('while (n > 0) { cout << n; }'),
  'class/other/notes.txt': '',
};

test("each student's file is run on the pairs, and feedback never quotes the model", POSIX, (t) => {
  const cwd = scratch(t, FILES);
  symlinkSync(join(cwd, 'tests/double.gojo'), join(cwd, 'class/other/double.gojo'));
  const { scores, by, submissions } = graded(cwd, '--program', 'double.gojo', '--max-output', '1000', '-o', 'out');
  assert.deepEqual(scores, { divides: 1, faulty: 0, floods: 0, other: 0, right: 2, square: 1 });
  assert.equal(by.other.verdict.message, 'no double.gojo was handed in');
  assert.match(by.faulty.verdict.log, /^double\.gojo:4:11: error.*cout << m;/s);
  assert.match(by.divides.tests[0].failure.explanation, /division-by-zero/);
  assert.equal(by.square.tests[0].failure.difference, 'Line 1 is the first that differs.\nexpected: 6\nactual:   9');
  assert.doesNotMatch(JSON.stringify(submissions) + readFileSync(join(cwd, 'out/students/square.html')), /model/);
});

test('one student needs no --submissions', (t) => {
  const cwd = scratch(t, { ...FILES, 'lone/a.in': '' });
  const run = (path, tests = 'tests') => command(['test', tests, '--program', path, '--timeout', '120'], { cwd });
  assert.equal(run('class/right/work/double.gojo').status, 0);
  assert.match(run('class/square/double.gojo').stdout, /actual: {3}9.*1 passed, 1 failed/s);
  assert.match(run('class/faulty/double.gojo').stdout, /cout << m;.*does not compile/s);
  assert.match(run('none.gojo').stderr, /cannot read none\.gojo/);
  assert.match(run('class/square/double.gojo', 'lone').stderr, /there is no a\.out beside it/);
});
