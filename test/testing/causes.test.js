// Telling the causes of failures apart.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tracebackIn } from '#lib/testing/causes/traceback.js';
import { faultyCompilers, tellApart } from '../../bench/faulty/several.js';
import { ROOT } from '../support/fixtures.js';
import { scratch } from '../support/process.js';
import { POSIX, report } from '../support/testing.js';

test("a traceback gives the innermost line of the compiler's own code", () => {
  const python = (...lines) => ['Traceback (most recent call last):', ...lines].join('\n');
  for (const [text, place, isAccident] of [
    [
      python(
        '  File "/a/gen.py", line 7, in emit',
        '    x',
        '  File "/site-packages/b.py", line 1, in f',
        'KeyError: 1',
      ),
      'gen.py:7 in emit',
      true,
    ],
    [
      python('  File "gen.py", line 9, in fail', '    raise TypeError(text)', 'TypeError: no'),
      'gen.py:9 in fail',
      false,
    ],
    [
      'Exception in thread "main" java.lang.NullPointerException\n\tat java.base/java.util.Map.get(Map.java:5)\n\tat cc.Gen.emit(Gen.java:31)',
      'Gen.java:31 in emit',
      true,
    ],
    [
      'TypeError: x is not a function\n    at emit (/a/gen.js:4:9)\n    at node:internal/main:1:1',
      'gen.js:4 in emit',
      true,
    ],
    ["thread 'main' panicked at src/gen.rs:8:5:\nindex out of bounds", 'gen.rs:8', true],
  ]) {
    const found = tracebackIn(text);
    assert.deepEqual([found.place, found.isAccident], [place, isAccident]);
  }
});

test('each of several mistakes in a checker gets a cause of its own', async () => {
  const mistakes = faultyCompilers(30, 1).find(([{ language, stage }]) => language === 'bluejay' && stage === 'check');
  const { met, shrunk } = await tellApart(mistakes, 1);
  assert.deepEqual([met, shrunk.own], [mistakes.length, mistakes.length]);
  // The mistake about `!` shows in its operand and in its result, which may be told as two causes.
  assert.ok(shrunk.causes <= 1.3 * met, `${shrunk.causes} causes`);
});

test('a refusal cites no rule of what programs mean', POSIX, (t) => {
  const cwd = scratch(t, {
    'a.bluejay': 'fun f int ()\n  return g() < 2;\nfun g int ()\n  return 1;\nprint_int(f());',
  });
  const [{ failure }] = report(cwd, '.', '--with', 'echo "error: g is not defined" >&2; exit 1').tests;
  assert.deepEqual([failure.kind, failure.explanation], ['refused', undefined]);
});

test("the manual's recipe for spim works", POSIX, (t) => {
  const [recipe] = /^# run-spim\n.*?(?=^```)/ms.exec(readFileSync(join(ROOT, 'docs/students.md'), 'utf8'));
  const cwd = scratch(t, {
    'run-spim': recipe,
    'my-compiler': `printf 'main:\\nli $a0, %s\\nli $v0, 1\\nsyscall\\nli $v0, 10\\nsyscall\\n' "$(sed 's/.*(\\(.*\\));/\\1/' "$1")"`,
    'a.bluejay': 'print_int(42);',
    'b.bluejay': 'print_int(6 * 7);',
  });
  const [a, b] = report(cwd, '.', '--with', 'sh my-compiler {file} > {tmp}/a.s && sh run-spim {tmp}/a.s').tests;
  assert.deepEqual([a.status, b.status], ['passed', 'failed']);
  assert.match(b.failure.errors, /^spim: .* line 2/);
});

test('a banner before every output is said once, and a bug behind it shrinks to itself', POSIX, (t) => {
  const programs = [1, 2, 3, 4].map((n) => [`${n}.bluejay`, `print_int(${n});\n`]);
  const cwd = scratch(t, { ...Object.fromEntries(programs), 'hex.bluejay': 'print_int(5);\nprint_int(0x1F);\n' });
  const { causes } = report(cwd, '.', '--with', "echo Banner; tr -cd '0-9xF' < {file}", '--shrink');
  assert.deepEqual(
    causes.map(({ title, count, shrunk }) => [title, count, shrunk?.source]),
    [
      ['the answers differ only in form: a text that comes first: "Banner"', 4, undefined],
      ['wrong output', 1, 'print_int(0x1F);\n'],
    ],
  );
});
