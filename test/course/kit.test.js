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

function kitOf(t, cases) {
  const files = Object.entries(cases).flatMap(([number, texts]) =>
    texts.map((text, n) => [`${['testcases', 'solutions'][n]}/${number}.txt`, text]),
  );
  return scratch(t, Object.fromEntries(files));
}

const outcomesOf = ({ tests }) =>
  tests.map(({ stage, status }) => (status === 'skipped' ? status : `${stage} ${status}`));

test('a kit is judged exactly, but either answer passes on a disputed point', (t) => {
  const withVoid = (body) =>
    `Function: f Body: Return; EndBody. Function: g Parameter: p Body: EndBody. ${bkitMain(body)}`;
  const cases = {
    101: ['abc 1 "a,2," ,', 'abc,3,1,12,a,2,,5,,,9,<EOF>'],
    102: ['a ?', 'a,3,Error Token ?'],
    201: ['Var: ?', '?'],
    202: [bkitMain('While 1 + Do EndWhile.'), 'Error on line 3 col 0: While'],
    203: [bkitMain('While 1 + Do EndWhile.'), 'Error on line 3 col 10: Do'],
    401: [
      bkitMain('Var: x; x = 1 +. (2.5 % 3);'),
      'Type Mismatch In Expression: BinaryOp(%,FloatLiteral(2.5),IntLiteral(3))',
    ],
    402: [withVoid('Return f();'), 'Type Mismatch In Statement: Return(CallExpr(Id(f),[]))'],
    403: [withVoid('g(f());'), ''],
    404: [
      withVoid('Var: x = 1; x = g(1);'),
      'Type Mismatch In Statement: Assign(Id(x),CallExpr(Id(g),[IntLiteral(1)]))',
    ],
    405: [bkitMain('print("a");'), 'Undeclared Function: print'],
  };
  assert.deepEqual(report(kitOf(t, cases), '.').causes, []);
  const wrong = {
    101: ['0x1F y', '0,4,x1F,3,y,3,<EOF>'],
    201: ['Var: x;', 'successful\n'],
    202: ['Var: ?', 'Error Token ?'],
    401: [
      bkitMain('Var: x = 1; x = 1.5;\nx = True;'),
      'Type Mismatch In Statement: Assign(Id(x),BooleanLiteral(true))',
    ],
  };
  const { summary, tests } = report(kitOf(t, wrong), '.');
  assert.deepEqual([summary.failed, tests[0].failure.actual], [4, '0,x1F,y,<EOF>']);
});

test('a case that cannot be placed is skipped, and one can be named alone', (t) => {
  const cwd = kitOf(t, {
    7: [bkitMain('print("12");'), '12'],
    235: ['Var: x;', 'successful'],
    236: [bkitMain(''), ''],
  });
  assert.deepEqual(outcomesOf(report(cwd, '.')), ['skipped', 'parse passed', 'check passed']);
  assert.deepEqual(outcomesOf(report(cwd, 'testcases/236.txt')), ['check passed']);
  assert.deepEqual(outcomesOf(report(cwd, 'solutions/7.txt', '--stage', 'run')), ['run passed']);
});

test('answers that differ only in form are one cause, which hides no other', (t) => {
  const cases = [1, 2, 3, 4, 5].map((n) => [
    300 + n,
    [`Var: x = ${n};`, `Program([VarDecl(Id("x"), IntLit(${n % 5}))])`],
  ]);
  const cwd = kitOf(t, Object.fromEntries(cases));
  const { causes } = report(cwd, '.');
  assert.deepEqual(
    causes.map(({ title, count }) => `${count} ${title}`),
    ['4 the answers differ only in form: spelling and punctuation', '1 wrong report'],
  );
});
