// A pass must be earned.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateTests } from '#lib/generate/index.js';
import { minimalProgram, twinOf } from '#lib/generate/twins.js';
import { check, run } from '#lib/index.js';
import { LANGUAGE_NAMES, LANGUAGES } from '#lib/languages/registry.js';
import { compilerUpTo, numberTests } from '../support/grading.js';
import { command, scratch } from '../support/process.js';
import { POSIX, report, verdicts } from '../support/testing.js';

for (const language of LANGUAGE_NAMES) {
  test(`every sound generated ${language} program, and every twin, ends at once and well`, async () => {
    const hasReports = LANGUAGES[language].hasReports;
    const sound = [await minimalProgram(language)];
    assert.deepEqual(
      check(sound[0], { language }).filter(({ severity }) => severity === 'error'),
      [],
    );
    for (const stage of hasReports ? ['check'] : ['parse', 'check']) {
      for (const { source, expected, twin } of await generateTests({ language, stage, count: 100, seed: 5 })) {
        if (!expected) sound.push(expected === undefined ? twin : source);
      }
    }
    for (const source of sound)
      assert.equal((await run(source, { language, maxSteps: 1000, plain: true })).exitCode, 0, source);
    assert.ok(sound.filter((source) => source === sound[0]).length <= 10);
  });
}

test("a course's faulty program is repaired, or else gives way to a minimal one", async () => {
  const main = (body) => `void main() {\n  int a = 2;\n${body}}\n`;
  assert.equal(await twinOf('kazm', main('  print(a)\n')), main('  print(a);\n'));
  assert.equal(await twinOf('kazm', main('  print(nothing);\n')), main('  print(1);\n'));
  assert.equal(await twinOf('kazm', main('  break;\n')), main(''));
  assert.equal(await twinOf('kazm', '@@@'), await minimalProgram('kazm'));
});

test('a command that refuses everything, or reads names or comments, earns nothing', POSIX, (t) => {
  const cwd = scratch(t, { 'own/a.bluejay': 'print_int(1 / 0); # run-time error: division-by-zero\n' });
  command(['generate', '--lang', 'kazm', '--stage', 'check', '--count', '12', '-o', 'tests'], { cwd });
  const { summary, tests } = report(cwd, 'tests', 'own', '--with', 'exit 1');
  assert.equal(summary.passed, 0);
  assert.match(tests.find(({ name }) => name.includes('fail')).failure.explanation, /accepts this sound twin:.*main/s);
  const reader = report(
    cwd,
    'tests',
    'own',
    '--with',
    'case {file} in *fail*) exit 1;; esac; ! grep -q division {file}',
  );
  assert.deepEqual(
    reader.tests.filter(({ name, status }) => /fail|own/.test(name) && status !== 'failed'),
    [],
  );
});

test('--refusal-code fixes the code of a refusal', POSIX, (t) => {
  const cwd = scratch(t, { ...numberTests(0, 1), 'run.sh': compilerUpTo() });
  const verdict = (...args) => Object.values(verdicts(report(cwd, 'tests', '--with', 'sh run.sh {file}', ...args)))[0];
  assert.deepEqual(
    [verdict(), verdict('--refusal-code', '1'), verdict('--refusal-code', '2')],
    ['passed', 'passed', 'unearned'],
  );
});

test('a run in which no test counted fails', POSIX, (t) => {
  const { status, stderr } = report(scratch(t, { 'a.bluejay': 'print_int(1);', 'a.in': '1' }), '.', '--with', 'echo 1');
  assert.equal(status, 1);
  assert.match(stderr, /nothing was tested/);
});
