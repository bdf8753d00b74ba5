// `--kit`, on a stand-in that has a real kit's folders and helpers, and a few lines in the place of its compiler.
import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { command, scratch } from '../support/process.js';
import { bkitMain, POSIX, report, verdicts } from '../support/testing.js';

const KIT = {
  'kit/target/main/bkit/parser/BKITLexer.py': 'def tokens(text):\n    return text.split()\n',
  'kit/src/external/note.txt': 'ran',
  'kit/src/main/bkit/checker/StaticCheck.py': `def check(text):
    print("a student's own tracing")
    if "While" in text:
        return {}["loop"]
    if "Return" in text:
        return None.kind
    return ""
`,
  'kit/src/test/TestUtils.py': `from BKITLexer import tokens
from StaticCheck import check

def helper(answer):
    def run(input, expect, num):
        open("./test/testcases/%d.txt" % num, "w").write(input)
        with open("./test/solutions/%d.txt" % num, "w") as dest:
            dest.write(answer(input))
    return staticmethod(run)

class TestLexer:
    checkLexeme = helper(lambda text: "".join(token + ",7," for token in tokens(text)) + "<EOF>")
class TestParser:
    checkParser = helper(lambda text: "successful\\n")
class TestChecker:
    test = helper(check)
class TestCodeGen:
    test = helper(lambda text: open("./external/note.txt").read() + input())
`,
};

test('a kit is driven at each stage that it has, and is left as it was', POSIX, (t) => {
  const cwd = scratch(t, {
    ...KIT,
    'tests/a.bkit': 'Var : x ;',
    'run/a.bkit': bkitMain('print("ran"); print(read());'),
    'run/a.in': 'on\n',
  });
  const files = () => readdirSync(join(cwd, 'kit'), { recursive: true });
  const before = files();
  const at = (stage) => report(cwd, 'tests', '--kit', 'kit', '--stage', stage).tests[0];
  assert.equal(at('lex').status, 'passed');
  assert.equal(at('parse').failure.actual, 'successful\n');
  assert.match(at('ast').reason, /the kit has no TestAST/);
  assert.equal(report(cwd, 'run', '--kit', 'kit/src/test').summary.passed, 1);
  assert.deepEqual(files(), before);
});

test('an exception fails, and each line that throws is one cause with its shrunk program', POSIX, (t) => {
  const loop = 'While x > 1 Do x = x - 1; EndWhile.';
  const cwd = scratch(t, {
    ...KIT,
    'tests/a.bkit': bkitMain('Var: x = 2;'),
    'tests/b.bkit': bkitMain(`Var: x = 2; ${loop}`),
    'tests/c.bkit': bkitMain(`Var: x = 2; ${loop} Return;`),
  });
  const result = report(cwd, 'tests', '--kit', 'kit', '--stage', 'check', '--shrink');
  assert.deepEqual(Object.values(verdicts(result)), ['passed', 'crashed', 'crashed']);
  assert.deepEqual(result.causes.map(({ title, shrunk }) => [title, /While|Return/.exec(shrunk.source)[0]]).sort(), [
    ["AttributeError: 'NoneType' object has no attribute 'kind', at StaticCheck.py:6 in check", 'Return'],
    ["KeyError: 'loop', at StaticCheck.py:4 in check", 'While'],
  ]);
});

test('a kit that cannot be loaded says what to do', POSIX, (t) => {
  const cwd = scratch(t, { ...KIT, 'tests/a.bkit': '' });
  rmSync(join(cwd, 'kit/target'), { recursive: true });
  for (const [kit, message] of [
    ['kit', /parser has not been generated.*python3 run\.py gen/s],
    ['tests', /is no BKIT kit/],
  ]) {
    const { status, stderr } = command(['test', 'tests', '--kit', kit], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
