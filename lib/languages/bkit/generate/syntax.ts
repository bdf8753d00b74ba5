// BKIT's grammar. Its programs need not make sense, as the course tests its parsers without a checker.
import { type Piece, pieces, words } from '../../../dialect/notation.js';
import type { Syntax } from '../../../dialect/subject.js';

const OPERATORS = words('&& || + +. - -. * *. \\ \\. %');

export const SYNTAX: Syntax = {
  rules: {
    program: ['<function>', '<declarations>', '<declarations>\n<function>', '<function>\n<function>'],
    declarations: ['<declaration>', '<declaration>\n<declaration>'],
    declaration: ['Var: <variable>;', 'Var: <variable>, <variable>, <variable>;'],
    variable: ['<name>', '<name> = <scalar>', '<name>[<int>]', '<name>[2][<digit>][<int>]', '<array>'],
    array: [
      '<name>[1] = {<float>}',
      '<name>[3] = {<int>, <int>, <int>}',
      '<name>[2][2] = {{True, False}, {<bool>, <bool>}}',
      '<name>[2][1][1] = {{{<string>}}, {{<string>}}}',
    ],
    function: [
      'Function: main\n  Body:\n    <block>\n  EndBody.',
      'Function: <callee>\n  Parameter: <parameters>\n  Body:\n    <block>\n  EndBody.',
    ],
    parameters: ['<name>', '<name>[<int>]', '<name>, <name>[<digit>][<digit>], <name>'],
    block: ['<statement>', '<body>'],
    body: [
      '<nothing>',
      '<declarations>',
      '<declarations>\n<statement>',
      '<statement>\n<statement>\n<statement>',
      '** <word> **\n<statement>',
    ],
    nothing: ['<empty><empty>'],
    empty: [''],
    statement: [
      '<name> = <expression>;',
      '<element> = <expression>;',
      '<callee>(<arguments>);',
      'If <expression> Then\n  <block>\nEndIf.',
      'If <expression> Then\n  <block>\nElse\n  <block>\nEndIf.',
      'If <expression> Then\n  <block>\nElseIf <expression> Then\n  <block>\nEndIf.',
      '<chain>',
      'For (<name> = <expression>, <expression>, <expression>) Do\n  <block>\nEndFor.',
      'While <expression> Do\n  <block>\nEndWhile.',
      'Do\n  <block>\nWhile <expression> EndDo.',
      'Break;',
      'Continue;',
      'Return;',
      'Return <expression>;',
    ],
    chain: [
      'If <name> Then\n  <block>\nElseIf <expression> Then\n  <block>\nElseIf <name> Then\n  <block>\nElse\n  <block>\nEndIf.',
    ],
    expression: ['<operand>', '<operation>', '<operation> <relation> <operation>'],
    operation: ['<operand> <operator> <operand>', '<operand> <operator> <operand> <operator> <operand>'],
    operand: ['<name>', '<scalar>', '<prefixed>', '<compound>', '<element>'],
    prefixed: ['-<name>', '-.<float>', '!<name>', '!!<name>', '- -<int>', '!-<element>'],
    compound: ['(<expression>)', '<callee>(<arguments>)', '{<int>, <int>}'],
    element: ['<name>[<expression>]', '<name>[<expression>][<expression>]', '<callee>(<arguments>)[<expression>]'],
    arguments: ['', '<expression>', '<expression>, <expression>, <expression>'],
    operator: OPERATORS,
    relation: words('== != < > <= >= =/= <. >. <=. >=.'),
    name: words('a b n x sum2 is_done maxValue'),
    callee: words('f step show next'),
    scalar: ['<int>', '<float>', '<bool>', '<string>'],
    int: words('0 7 120 0xFF 0X1A 0o17 0O70'),
    float: words('2.5 10. 12e3 1.E2 4.25e-1 3E+2 0.00001 1e16'),
    bool: words('True False'),
    string: ['""', '"<word>"', '"a\\tb\\n"', `"'"it\\'s'" \\\\"`],
  },
  traps: pieces('block', [
    'If a Then\nElseIf b Then\nElse\nEndIf.\nFor (n = 0, a, <int>) Do\nEndFor.\nWhile a Do\nEndWhile.\nDo\nWhile b EndDo.',
    'If a Then\n  Var: x;\nElseIf b Then\n  Var: x;\nElse\n  <declarations>\nEndIf.',
    'For (n = 0, a, 1) Do\n  Var: x;\nEndFor.\nWhile a Do\n  Var: x;\nEndWhile.\nDo\n  <declarations>\nWhile b EndDo.',
    'Do\n  While a Do\n    Do\n    While b EndDo.\n  EndWhile.\nWhile <expression> EndDo.',
    'a[b[<int>]][f(x)[0]] = f(step(), {{1}, {2}})[n][1] * ((x));',
  ]),
  constructs: ['declaration', 'function', 'parameters', 'statement', 'compound', 'element'],
  mistakes: [
    ...pieces('program', ['<function>\n<declaration>', '<declaration>\n<name> = <int>;']),
    ...pieces('function', [
      'Function main\n  Body:\n  EndBody.',
      'Function: <callee>\n  Parameter <parameters>\n  Body:\n  EndBody.',
      'Function: <callee>\n  Body\n    <statement>\n  EndBody.',
    ]),
    ...pieces('declaration', ['Var:;', 'Var: <variable>,;', 'Var <variable>;']),
    ...pieces('variable', [
      '<name> = -<digit>',
      '<name> = <digit> + <digit>',
      '<name> = <name>',
      '<name>[]',
      '<name>[<name>]',
      '<name>[<float>]',
      '<name>[2, 3]',
      '<name>[2] = {<name>, 1}',
      '<name>[2] = {1, 2,}',
    ]),
    ...pieces('parameters', ['', '<name> = <int>', '<name>,']),
    ...pieces('block', ['<statement>\n<declaration>', '<function>']),
    ...pieces('statement', [
      'If <name> Then\n  <statement>\n  <declaration>\nEndIf.',
      'If <name> Then\nElse\n  <statement>\nElse\nEndIf.',
      'If <name> Then\nElse\nElseIf <name> Then\nEndIf.',
      'If <name> Then\n  <statement>\nEndFor.',
      'For (<name>[0] = 0, <name>, 1) Do\nEndFor.',
      'For (<name> = 0, <name>) Do\nEndFor.',
      'For (<name> = 0, <name>, <name> = 1) Do\nEndFor.',
      '<name> = <name> = <int>;',
      '<callee>() = <int>;',
      '<name>;',
      'Return <name>, <name>;',
      ';',
    ]),
    ...pieces('expression', [
      '<name> <relation> <name> <relation> <name>',
      'a < b && b < <digit>',
      '<name> <operator>',
      '+<digit>',
      '-!<name>',
      '<name>[]',
      '<callee>(<name>,)',
      '<name> ? <name>',
      '"<word>',
      '"a\\qb"',
    ]),
    ['statement', '** <word>'],
  ],
};

/** The operator before each of the others, and on both sides of a relation. */
function pairsWith(first: string): string {
  const chains = [...OPERATORS, '<relation>'].map((second) => `a ${first} b ${second} n`);
  return [...chains, `a <relation> b ${first} <digit>`].map((chain) => `x = ${chain};`).join('\n');
}

/** What a parser accepts, but builds the wrong tree for. */
export const TREE_TRAPS: readonly Piece[] = [
  ...pieces('block', OPERATORS.map(pairsWith)),
  ...pieces('expression', [
    'a && b || x && n',
    'a - b + x -. n +. <digit>',
    'a \\ b * x % n \\. <digit> *. b',
    'a <{*|\\|%|*.}> (b <{+|-|+.|-.}> <digit>)',
    'a - (b - <digit>)',
    '(a <relation> b) <relation> ((x))',
    '!a <{*|\\|%|*.}> b',
    '!a <relation> b',
    '-a <{*|\\|%|*.}> -.b',
    '! - -.a[<digit>]',
    '-<digit> - -0x1F',
    'a[b[<digit>][n]][f(x)[0]]',
    'f(step(), a, step(b, <digit>))',
  ]),
  ...pieces('declaration', [
    'Var: a, b = <digit>, n[0x10][0o10], x;',
    'Var: a = 0, b = False, n = "", x = 0.0;',
    'Var: a[3] = {0XAB, 0O75, <digit>};',
  ]),
  ...pieces('statement', [
    'If a Then\n  Var: x;\n  f(1);\nElseIf b Then\n  Var: n;\n  f(2);\nElseIf x Then\nElse\n  Var: b;\n  f(<digit>);\nEndIf.',
    'If a Then\n  If b Then\n    Break;\n  EndIf.\nElse\n  If x Then\n    Continue;\n  EndIf.\nEndIf.',
    'For (n = 1, n < <digit>, 2) Do\n  Var: a, b;\n  Var: x;\n  f(n);\n  step();\nEndFor.',
    'While a Do\n  Var: x = <digit>;\n  f(x);\n  Break;\nEndWhile.',
    'Do\n  Var: x = <digit>;\n  While a Do\n    f(x);\n  EndWhile.\nWhile b EndDo.',
    'Do\n  Do\n  While a EndDo.\nWhile b < <digit> EndDo.',
  ]),
];
