// The BKIT course's reports, through the library and the command.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { courseReport } from 'lectern-js';
import { command } from '../support/process.js';

const main = (body, rest = '') => `Function: main Body: ${body} EndBody. ${rest}`;

/** One test for each row of source and report. */
function table(stage, rows) {
  for (const [source, report] of rows) {
    test(`${stage}: ${JSON.stringify(source)}`, () => assert.equal(courseReport(source, stage), report));
  }
}

table('lex', [
  ['', '<EOF>'],
  ['Iffy 007 0xfa 0o19 ** gone ** ****', 'If,fy,0,0,7,0,xfa,0o1,9,<EOF>'],
  ['2. 2.e3 .25 3e 4+.5', '2.,2.e3,.,25,3,e,4,+.,5,<EOF>'],
  [`"tab\\t '"quoted'"" ""`, `tab\\t '"quoted'",,<EOF>`],
  ['x Total', 'x,Error Token T'],
  ['x 😀', 'x,Error Token 😀'],
  ['x\u00a0y', 'x,Error Token \u00a0'],
  ['x "left open\r\ny', 'x,Unclosed String: left open'],
  ['"ends in \\', 'Unclosed String: ends in \\'],
  [`"won't" "\\q"`, "Illegal Escape In String: won't"],
  ['two**three', 'two,Unterminated Comment'],
]);

table('parse', [
  ['Function: f Body: g(1) = 2; ?', 'Error on line 1 col 23: ='],
  ['Function: f Body: g(h(1), ; ?', 'Error on line 1 col 26: ;'],
  ['Function: f Body: g(1) = 2;', 'Error on line 1 col 23: ='],
  ['Function: f Body: x = g(1) = 2; ?', 'Error on line 1 col 27: ='],
  ['Function: f Body: g(1)[0] = ; ?', 'Error on line 1 col 28: ;'],
  ['Function: f Body: EndBody. g(1) = 2; ?', 'Error on line 1 col 27: g'],
  ['', 'successful'],
  ['Var: speed', 'Error on line 1 col 10: <EOF>'],
  ['Var: a\n  "text";', 'Error on line 2 col 2: text'],
  ['Var: ; ?', 'Error on line 1 col 5: ;'],
  ['Var: ? ;;', '?'],
  ['Var: s = "left open', 'left open'],
  ['Var: x; ** open', ''],
  ['Var: n = 0xab;', 'Error on line 1 col 10: xab'],
  [main('if (a) Then EndIf.'), 'Error on line 1 col 28: Then'],
  [main('While a + Do EndWhile.'), 'Error on line 1 col 21: While'],
  [main('Do While a + EndDo.'), 'Error on line 1 col 34: EndDo'],
  [main('Do If a Then While a EndDo.'), 'Error on line 1 col 34: While'],
  [main('', 'Var: late;'), 'Error on line 1 col 31: Var'],
]);

table('ast', [
  [
    'Var: m[0x10][0o10], s = "a\\n", l[1] = {True};',
    'Program([VarDecl(Id(m),[16,8]),VarDecl(Id(s),StringLiteral(a\\n)),VarDecl(Id(l),[1],ArrayLiteral(BooleanLiteral(true)))])',
  ],
  [
    'Var: f = {0., 1e15, 1e16, 1e-4, 25e-6, 1e999};',
    'Program([VarDecl(Id(f),ArrayLiteral(FloatLiteral(0.0),FloatLiteral(1000000000000000.0),FloatLiteral(1e+16),' +
      'FloatLiteral(0.0001),FloatLiteral(2.5e-05),FloatLiteral(inf)))])',
  ],
  [
    'Function: f Parameter: p Body: Var: v; If p Then Break; ElseIf !v Then Continue; EndIf. Return; EndBody.',
    'Program([FuncDecl(Id(f)[VarDecl(Id(p))],([VarDecl(Id(v))][If(Id(p),[],[Break()])' +
      'ElseIf(UnaryOp(!,Id(v)),[],[Continue()])Else([],[]),Return()]))])',
  ],
  [
    main('For (i = a, b, c) Do Do g(h()[i]); While b EndDo. EndFor.'),
    'Program([FuncDecl(Id(main)[],([][For(Id(i),Id(a),Id(b),Id(c),[],[Dowhile([],[CallStmt(Id(g),' +
      '[ArrayCell(CallExpr(Id(h),[]),[Id(i)])])],Id(b))])]))])',
  ],
  ['Var', 'Error on line 1 col 3: <EOF>'],
]);

const ECHO = 'Function: echo Parameter: p Body: Return p; EndBody.';
table('check', [
  ['Var: twice, twice;', 'Redeclared Variable: twice'],
  ['Function: read Body: EndBody.', 'Redeclared Function: read'],
  ['Function: f Parameter: p, p Body: EndBody.', 'No Entry Point'],
  ['Function: main Parameter: p, p Body: EndBody.', 'Redeclared Parameter: p'],
  [main('left = right;'), 'Undeclared Identifier: left'],
  [main('Var: v; v();'), 'Undeclared Function: v'],
  [main('Var: a, b; a = b;'), 'Type Cannot Be Inferred: Assign(Id(a),Id(b))'],
  [main('Var: a; a = a + echo(a);', ECHO), ''],
  [
    main('Var: a; a = echo(a) + a;', ECHO),
    'Type Cannot Be Inferred: Assign(Id(a),BinaryOp(+,CallExpr(Id(echo),[Id(a)]),Id(a)))',
  ],
  [
    main('Return echo(1)[0];', ECHO),
    'Type Cannot Be Inferred: Return(ArrayCell(CallExpr(Id(echo),[IntLiteral(1)]),[IntLiteral(0)]))',
  ],
  [main('Var: a; a = a > a;'), 'Type Mismatch In Statement: Assign(Id(a),BinaryOp(>,Id(a),Id(a)))'],
  [main('read();'), 'Type Mismatch In Statement: CallStmt(Id(read),[])'],
  [main('echo(1);', ECHO), 'Type Mismatch In Statement: Return(Id(p))'],
  [main('print(read(read));'), 'Type Mismatch In Expression: CallExpr(Id(read),[Id(read)])'],
  [main('Var: a[9999999999], n = 9999999999, l[2] = {1, True}; a[-1] = l[0]; Break; Return;'), ''],
]);

table('honours', [
  [main('Continue;'), 'Statement Not In Loop: Continue()'],
  ['Var: l = {{1}, {2, "3"}};', 'Invalid Array Literal: ArrayLiteral(IntLiteral(2),StringLiteral(3))'],
  [main('While True Do Return 1; EndWhile.'), 'Function Not Return: main'],
  [main('Do Return 1; While True EndDo.'), ''],
  [main('Do If True Then Break; EndIf. Return 1; While True EndDo.'), 'Function Not Return: main'],
  [main('', 'Function: loop Body: loop(); EndBody.'), 'Unreachable Function: loop'],
  [main('If True Then Return; Else Return; EndIf. printLn();'), 'Unreachable Statement: CallStmt(Id(printLn),[])'],
  [main('Var: a[3]; a[3] = 0;'), 'Index Out Of Range: ArrayCell(Id(a),[IntLiteral(3)])'],
]);

test('a program beyond the limits gets a report, not an exception', () => {
  assert.match(courseReport(main(`Return ${'('.repeat(5000)}`), 'check'), /^Limit Exceeded: .*nested/);
  assert.match(courseReport(' '.repeat(2 ** 25 + 1), 'lex'), /^Limit Exceeded: /);
  assert.equal(courseReport('? '.repeat(500), 'parse'), '?');
  assert.equal(courseReport('\u00a0'.repeat(500), 'lex'), 'Error Token \u00a0');
  assert.equal(courseReport(`"${"'a".repeat(500)}"`, 'parse'), "'a");
  assert.match(courseReport(main(`Return 1${' + 1'.repeat(1200)};`), 'ast'), /^Program\(/);
});

test('wrong arguments throw', () => {
  assert.throws(() => courseReport('', 'honors'), { name: 'TypeError', message: /stage must be one of lex, / });
  assert.throws(() => courseReport(undefined, 'lex'), { name: 'TypeError', message: /source must be a string/ });
});

test('the command prints the report, and exits 1 where it is an error', () => {
  const course = (stage, input) => command(['course', stage, '-'], { input });
  assert.deepEqual(course('check', main('')), { status: 0, stdout: '\n', stderr: '' });
  assert.deepEqual(course('check', ''), { status: 1, stdout: 'No Entry Point\n', stderr: '' });
  assert.deepEqual(course('lex', '"Error Token x"'), { status: 0, stdout: 'Error Token x,<EOF>\n', stderr: '' });
  const { status, stderr } = course('honors', '');
  assert.equal(status, 2);
  assert.match(stderr, /did you mean `honours`/);
});
