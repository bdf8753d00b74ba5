import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { STAGES } from '#lib/course/stages.js';
import { suiteFile } from '#lib/course/suite.js';
import { generateTests } from '#lib/generate/index.js';
import { command, scratch } from '../support/process.js';

const generate = (cwd, line) => command(['generate', ...line.split(' ')], { cwd });
const contents = (...path) =>
  Object.fromEntries(readdirSync(join(...path)).map((name) => [name, readFileSync(join(...path, name), 'utf8')]));

test('`transpile test` reads the generated folders, each at its stage', (t) => {
  const cwd = scratch(t);
  const { status, stdout, stderr } = generate(cwd, '--lang gojolink --count 3 -o tests/run');
  assert.deepEqual([status, stdout, stderr], [0, '', 'transpile: wrote 3 tests to tests/run\n']);
  assert.deepEqual(
    readdirSync(join(cwd, 'tests/run')).filter((name) => !name.endsWith('.in')),
    [
      '001.expected',
      '001.gojo',
      '001.point',
      '002.expected',
      '002.gojo',
      '002.point',
      '003.expected',
      '003.gojo',
      '003.point',
      'lectern-tests.json',
    ],
  );
  generate(cwd, '--lang bkit --stage lex --count 20 -o tests/lex');
  generate(cwd, '--lang kazm --stage check --count 20 -o tests/check');
  assert.ok(readdirSync(join(cwd, 'tests/check')).some((name) => /^fail0\d\d\.kazm$/.test(name)));
  const { summary } = JSON.parse(command(['test', 'tests', '--reporter', 'json'], { cwd }).stdout);
  assert.deepEqual([summary.tests, summary.passed], [43, 43]);
});

test('a seed gives the same tests, of which a larger count adds more', (t) => {
  const cwd = scratch(t);
  generate(cwd, '--lang 3kp --count 5 --seed 7 -o a');
  const few = contents(cwd, 'a');
  assert.equal(generate(cwd, '--lang 3kp --count 8 --seed 7 -o a').status, 0);
  assert.deepEqual(contents(cwd, 'a'), { ...contents(cwd, 'a'), ...few });
  assert.ok(existsSync(join(cwd, 'a/008.3kp')));
  generate(cwd, '--lang 3kp --count 5 --seed 8 -o b');
  assert.notEqual(contents(cwd, 'b')['001.3kp'], few['001.3kp']);
});

test('beyond the first hundred, no two tests are the same', async () => {
  const tests = await generateTests({ language: 'bkit', stage: 'lex', count: 1000, seed: 1 });
  assert.equal(new Set(tests.map(({ source }) => source)).size, 1000);
});

test('where a file is in the way, nothing is written', (t) => {
  const cwd = scratch(t, { '002.expected': 'mine', 'LexerSuite.py': 'mine', 'own.bkit': 'mine' });
  const before = contents(cwd);
  for (const [options, name] of [
    ['--count 3', '002.expected'],
    ['--stage lex --suite', 'LexerSuite.py'],
    ['--stage lex --count 1', 'own.bkit'],
  ]) {
    const { status, stderr } = generate(cwd, `--lang bkit ${options} -o .`);
    assert.equal(status, 2);
    assert.match(stderr, new RegExp(`${name} exists already.* nothing was written`));
    assert.deepEqual(contents(cwd), before);
  }
  symlinkSync('elsewhere', join(cwd, '001.bkit'));
  assert.equal(generate(cwd, '--lang bkit --count 1 -o .').status, 2);
  assert.ok(!existsSync(join(cwd, 'elsewhere')));
});

test('a wrong command says what is wrong', (t) => {
  const cwd = scratch(t, { file: '' });
  for (const [line, message] of [
    ['-o out', /no language is named/],
    ['--lang kazm', /no folder is named/],
    ['--lang kazm out', /`out` is not an option/],
    ['--lang kazm --stage lex -o out', /only BKIT has the stage `lex`/],
    ['--lang kazm --suite -o out', /--suite is for BKIT/],
    ['--lang kazm --count 0 -o out', /--count must be a whole number from 1 to 10000/],
    ['--lang kazm --seed 1.5 -o out', /--seed must be a whole number/],
    ['--lang kazm --count 1 -o file', /it is not a folder/],
    ['--lang kazm --count 1 -o file/below', /a part of its path is not a folder/],
  ]) {
    const { status, stderr } = generate(cwd, line);
    assert.equal(status, 2, line);
    assert.match(stderr, message);
  }
  assert.deepEqual(readdirSync(cwd), ['file']);
});

/** Stands for the kit's helpers, and notes what they are given. */
const TEST_UTILS = `
calls = []
def noting(name):
    return staticmethod(lambda *given: calls.append([name, *given]) or True)
class TestLexer: checkLexeme = noting('TestLexer.checkLexeme')
class TestParser: checkParser = noting('TestParser.checkParser')
class TestAST: checkASTGen = noting('TestAST.checkASTGen')
class TestChecker: test = noting('TestChecker.test')
class TestCodeGen: test = noting('TestCodeGen.test')
`;

const RUNNER = `
import json, sys, unittest, TestUtils
result = unittest.TestResult()
unittest.defaultTestLoader.loadTestsFromName(sys.argv[1]).run(result)
assert result.wasSuccessful(), result.errors
print(json.dumps(TestUtils.calls))
`;

const KIT = {
  lex: ['LexerSuite.LexerSuite', 'TestLexer.checkLexeme', 101],
  parse: ['ParserSuite.ParserSuite', 'TestParser.checkParser', 201],
  ast: ['ASTGenSuite.ASTGenSuite', 'TestAST.checkASTGen', 301],
  check: ['CheckSuite.CheckSuite', 'TestChecker.test', 400],
  honours: ['CheckSuite.CheckSuite', 'TestChecker.test', 400],
  run: ['CodeGenSuite.CheckCodeGenSuite', 'TestCodeGen.test', 500],
};

for (const stage of STAGES) {
  test(`Python reads each source and answer of the ${stage} suite exactly`, async (t) => {
    const cwd = scratch(t, { 'TestUtils.py': TEST_UTILS });
    const [suite, helper, first] = KIT[stage];
    const count = stage === 'run' ? 20 : 100;
    assert.equal(generate(cwd, `--lang bkit --stage ${stage} --count ${count} --suite -o .`).status, 0);
    const { stdout, stderr } = spawnSync('python3', ['-B', '-W', 'error', '-c', RUNNER, suite], {
      cwd,
      encoding: 'utf8',
    });
    assert.equal(stderr, '');
    const tests = await generateTests({ language: 'bkit', stage, count, seed: 1 });
    assert.deepEqual(
      JSON.parse(stdout),
      tests.map(({ source, expected }, n) => [helper, source, expected, first + n]),
    );
    assert.match(suiteFile(stage, tests).text, /^[\n -~]*$/);
  });
}
