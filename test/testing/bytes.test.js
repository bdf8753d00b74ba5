// Tests whose files, or whose outputs, have bytes that are not UTF-8.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratch } from '../support/process.js';
import { bkitMain, POSIX, report, verdicts } from '../support/testing.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const printing = (text) => `void main() { print("${text}"); }`;
const messages = ({ tests }) => tests.map(({ failure }) => failure?.message);

test("a stray byte in Lectern's output equals only itself", (t) => {
  const outputs = { a: 'caf\\xE9', b: 'caf\\xFF', c: 'caf\\xEF\\xBF\\xBD', d: 'café' };
  const files = Object.entries(outputs).flatMap(([name, text]) => [
    [`${name}.kazm`, printing(text)],
    [`${name}.expected`, bytes('caf\xE9')],
  ]);
  const result = report(scratch(t, Object.fromEntries(files)), '.');
  assert.deepEqual(Object.values(verdicts(result)), ['passed', 'wrong-output', 'wrong-output', 'wrong-output']);
  const { expected, actual, message } = result.tests[1].failure;
  assert.deepEqual([expected, actual, message], ['caf\\xE9', 'caf\\xFF', 'wrong output']);
  assert.match(result.tests[3].failure.message, /not UTF-8, so save its file as UTF-8/);
});

test("a stray byte in a command's output equals only itself", POSIX, (t) => {
  const program = printing('caf\\xE9');
  const cwd = scratch(t, {
    'file.kazm': program,
    'file.expected': bytes('caf\xE9'),
    'comment.kazm': bytes(`${program} // output: caf\xE9`),
    'unwritten.kazm': program,
  });
  for (const [octal, passed] of [
    ['\\351', 3],
    ['\\377', 0],
    ['\\357\\277\\275', 0],
    ['\\303\\251', 0],
  ]) {
    assert.equal(report(cwd, '.', '--with', `printf 'caf${octal}'`).summary.passed, passed, octal);
  }
});

test('an input keeps its bytes, and so does `--update`', POSIX, (t) => {
  const data = bytes('caf\xE9 \xC3\xA9 \xFF');
  const cwd = scratch(t, { 'a.kazm': 'void main() { print(read_line()); }', 'a.in': data });
  assert.equal(report(cwd, '.', '--update').status, 0);
  assert.deepEqual(readFileSync(join(cwd, 'a.expected')), data);
  assert.equal(report(cwd, '.', '--exact', '--with', ': {file}; cat').status, 0);
});

test('a program with a stray byte outside its comments tests no compiler', POSIX, (t) => {
  const cwd = scratch(t, {
    'a.bkit': bytes(bkitMain('** \xFD ** print("a");')),
    'b.bkit': bytes(bkitMain('print("\xFD");')),
    'fail.bkit': bytes(bkitMain('print("\xFD");')),
    'kit/testcases/101.txt': bytes('"\xFD"'),
    'kit/solutions/101.txt': bytes('\xFD,<EOF>'),
  });
  for (const flags of [[], ['--with', 'echo a'], ['--update']]) {
    const result = report(cwd, ...(flags[0] === '--update' ? ['a.bkit', 'b.bkit', 'fail.bkit'] : ['.']), ...flags);
    const [first, ...others] = Object.values(verdicts(result));
    assert.deepEqual([first, ...new Set(others)], ['passed', 'unusable']);
    assert.equal(messages(result)[1], 'on line 3, this byte is not UTF-8; save the file as UTF-8');
  }
});

test('a command is not asked to fail because Lectern cannot read the input', POSIX, (t) => {
  const cwd = scratch(t, { 'a.bkit': bkitMain('print(read());'), 'a.in': bytes('Say\xFD\n') });
  const [{ status, reason }] = report(cwd, '.', '--with', ': {file}; cat').tests;
  assert.equal(status, 'skipped');
  assert.match(reason, /not UTF-8; save the input as UTF-8/);
});

test('a failure names what an editor has done to the files', (t) => {
  const savings = {
    'a.expected': 'é\rb\r',
    'b.expected': 'é \nb \n',
    'c.expected': Buffer.from('é\nb\n', 'utf16le'),
    'd.in': bytes('\xE9\nb\n'),
  };
  const program = bkitMain('printStrLn(read()); printStrLn(read());');
  const sound = [...'abcd'].flatMap((name) => [
    [`${name}.bkit`, program],
    [`${name}.in`, 'é\nb\n'],
    [`${name}.expected`, 'é\nb\n'],
  ]);
  const result = report(scratch(t, { ...Object.fromEntries(sound), ...savings }), '.');
  assert.deepEqual(messages(result), [
    'wrong output; only the ends of the lines differ',
    'wrong output; only the ends of the lines differ',
    'wrong output; what is expected is not UTF-8, so save its file as UTF-8',
    'ended with a run-time error',
  ]);
  assert.match(result.tests[3].failure.explanation, /not UTF-8; save the input as UTF-8/);
});
