// Printed trees as the input of the checking stages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { courseReport } from 'lectern-js';
import { dump } from '#lib/course/dump.js';
import { readTree } from '#lib/course/read-tree.js';
import { fixtures } from '../support/fixtures.js';
import { command } from '../support/process.js';

const main = (statements, variables = '') => `Program([FuncDecl(Id(main)[],([${variables}][${statements}]))])`;
const printing = (...texts) => main(texts.map((text) => `CallStmt(Id(print),[StringLiteral(${text})])`).join(','));

const trees = fixtures()
  .filter(({ language }) => language === 'bkit')
  .map(({ path, source }) => ({ path, source, tree: courseReport(source, 'ast') }))
  .filter(({ tree }) => tree.startsWith('Program('));

test("a program's tree gets the reports that its source gets", () => {
  assert.ok(trees.length > 20);
  for (const { path, source, tree } of trees) {
    assert.equal(dump(readTree(tree)), tree, path);
    for (const stage of ['check', 'honours'])
      assert.equal(courseReport(tree, stage), courseReport(source, stage), path);
  }
});

test('a string ends where the rest of the tree can be read', () => {
  const texts = ['', ' a ', 'f(x)', '(', ')', '),', ')])', ':-) [1], (', 'a,Id(b)', `\\n'"`];
  for (const pair of texts.flatMap((first) => [[first], [first, 'next']])) {
    const { statements } = readTree(printing(...pair)).functions[0].body;
    assert.deepEqual(
      statements.map(({ call }) => call.arguments[0].text.slice(1, -1)),
      pair,
    );
  }
  const row = readTree('Program([VarDecl(Id(a),[2],ArrayLiteral(StringLiteral(f(x)),StringLiteral(b)))])');
  assert.deepEqual(
    row.variables[0].initialiser.items.map(({ value }) => value),
    ['f(x)', 'b'],
  );
});

for (const [what, stage, tree, report] of [
  ['an empty program', 'check', 'Program([])\r\n', 'No Entry Point'],
  [
    'a variable after a function',
    'check',
    'Program([FuncDecl(Id(f)[],([][])),VarDecl(Id(f))])',
    'Redeclared Variable: f',
  ],
  ['a name that no lexer gives', 'check', main('Assign(Id(X),IntLiteral(1))'), 'Undeclared Identifier: X'],
  [
    'an If without Else',
    'check',
    main('If(IntLiteral(1),[],[])'),
    'Type Mismatch In Statement: If(IntLiteral(1),[],[])',
  ],
  [
    'a negative index',
    'honours',
    main('Assign(ArrayCell(Id(a),[IntLiteral(-1)]),FloatLiteral(-2.5))', 'VarDecl(Id(a),[2])'),
    'Index Out Of Range: ArrayCell(Id(a),[IntLiteral(-1)])',
  ],
  [
    'a tree that is cut short',
    'check',
    'Program([VarDecl(Id(a)',
    'Invalid Tree on line 1 col 22: expected `)`, but found the end',
  ],
  ['an unknown node', 'check', main('Goto()'), 'Invalid Tree on line 1 col 33: expected a statement, but found `Goto`'],
  ['a tree at a stage that reads source', 'parse', 'Program([])', 'P'],
]) {
  test(what, () => assert.equal(courseReport(tree, stage), report));
}

test('a deep tree meets a limit, and not the end of the stack', () => {
  const nested = (open, close, depth) => main(`Return(${open.repeat(depth)}IntLiteral(1)${close.repeat(depth)})`);
  for (const [open, close, depth] of [
    ['UnaryOp(-,', ')', 256],
    ['BinaryOp(+,', ',IntLiteral(1))', 1300],
    ['BinaryOp(+,IntLiteral(1),', ')', 256],
  ]) {
    assert.equal(courseReport(nested(open, close, depth), 'honours'), '');
    assert.match(courseReport(nested(open, close, 20_000), 'honours'), /^Limit Exceeded: /);
  }
});

test('no damage to a tree makes the reader or the checker throw', () => {
  const damage = fc.tuple(
    fc.constantFrom(...trees),
    fc.nat(),
    fc.nat(40),
    fc.constantFrom('', '', ')', '[]', '-', 'Id(x)'),
  );
  const property = fc.property(damage, ([{ tree }, place, length, text]) => {
    const at = place % tree.length;
    assert.equal(typeof courseReport(tree.slice(0, at) + text + tree.slice(at + length), 'honours'), 'string');
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the command reads a tree too', () => {
  const result = command(['course', 'check', '-'], { input: main('Break(),CallStmt(Id(f),[])') });
  assert.deepEqual(result, { status: 1, stdout: 'Undeclared Function: f\n', stderr: '' });
});
