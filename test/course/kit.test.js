// The folders that a run of the BKIT course's test kit leaves behind.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratch } from '../support/process.js';
import { bkitMain, report } from '../support/testing.js';

test('a kit is checked against its own answers, each at its stage', (t) => {
  const tree = (statement) => `Program([FuncDecl(Id(main)[],([][${statement}]))])`;
  const cases = {
    7: ['Var: x', 'Error on line 1 col 5: x'],
    199: ['0x1F', '0,x1F,<EOF>'],
    200: ['?', 'Error Token ?'],
    301: ['Var: x;', 'Program([VarDecl(Id(x))])'],
    400: [tree('Break()'), ''],
    401: [tree('CallStmt(Id(f),[])'), 'Undeclared Identifier: f'],
    402: [bkitMain('')],
    500: [tree('CallStmt(Id(print),[StringLiteral(a\\tb)])'), 'a\tb'],
    501: [bkitMain('x = 1;'), ''],
  };
  const files = Object.entries(cases).flatMap(([number, texts]) =>
    texts.map((text, n) => [`src/test/${['testcases', 'solutions'][n]}/${number}.txt`, text]),
  );
  const suite = '        self.assertTrue(TestParser.checkParser(input, expect, 7))\r\n';
  const cwd = scratch(t, { ...Object.fromEntries(files), 'src/test/ParserSuite.py': suite });
  const outcomes = (...args) =>
    report(cwd, '.', ...args).tests.map(({ stage, status, failure }) => `${stage} ${failure?.kind ?? status}`);
  assert.deepEqual(outcomes(), [
    ...['parse wrong-output', 'lex wrong-output', 'lex passed', 'ast passed'],
    ...['check passed', 'check wrong-output', 'check no-answer', 'run passed', 'run skipped'],
  ]);
  assert.deepEqual(outcomes('--stage', 'honours'), [
    'honours wrong-output',
    'honours wrong-output',
    'honours no-answer',
  ]);
});
