// Bluejay's grammar, typed. The intrinsics are spelt as in the course's tests, and strings have no escapes, because
// the specification and the course's compilers differ on both.
import { pieces, words } from '../../../dialect/notation.js';
import type { Syntax } from '../../../dialect/subject.js';

const END = 'return 0;';

export const SYNTAX: Syntax = {
  rules: {
    program: [
      `$globals\n$functions\n<top>\n${END}`,
      `$globals\n<global>\n$functions\n<statement>\n${END}`,
      `$globals\n<function>\n$functions\n${END}`,
    ],
    top: ['<statements>', '# <word> := "\n<statement> # <word>'],
    global: ['var extra int := <constant>;', 'var label string := <text>;', 'implicit depth int := <constant>;'],
    constant: ['<number>', '<number> <operator> <digit>'],
    function: [
      'fun work int ()\n  <body>\n  <return>',
      'fun work void (<parameters>)\n\t<body>\n\treturn;',
      'fun work string (<parameters>)\n    i := j;\n    return <string>;',
    ],
    parameters: ['p int', 'p string', 'p int, q string, w int'],
    body: ['<statement>', '<local>\n<statements>'],
    local: ['var own int := <int>;', 'var own string := <string>;'],
    return: ['return <int>;'],
    statements: ['<statement>', '<statement>\n<statement>', '<simple> <simple>'],
    statement: ['<simple>', '<compound>', '<inline>'],
    simple: [
      'n := <int>;',
      's := <string>;',
      'printint(<int>);',
      'printstring(<string>);',
      'show(<int>, <string>);',
      'exit(<int>);',
    ],
    compound: [
      'if (<int>)\n  <statements>',
      'if (<int>)\n  <statements>\nelse\n  <statements>',
      'while (<int>)\n  <statements>',
      'while (<int>)\n    <statements>\notherwise\n    <statements>',
      'repeat (<int>)\n  <statements>',
    ],
    inline: [
      'if (<int>) <simple>',
      'if (<int>) <simple>\nelse <simple>',
      'while (<int>) <simple>',
      'repeat (<int>) <simple>',
    ],
    int: ['n', '<number>', '<operation>', '<operation> <operator> <operation>', '<nested>'],
    operation: ['<int> <operator> <int>', '!<int>'],
    nested: ['(<int>)', 'twice(<int>)', 'one()', 'sum(<int>, <int>)'],
    operator: words('+ - * / % & | ^ < <= > >= == <> && ||'),
    number: words('0 <digit> 1<digit>0 017 0x1F 0xB'),
    string: ['s', '<text>'],
    text: ['"<word>"', '""', '"# if (<digit>) ;"'],
  },
  library: {
    globals: { n: 'var n int := 1;', s: 'var s string := "text";' },
    functions: {
      one: 'fun one int ()\n  return 1;',
      twice: 'fun twice int (k int)\n  return k * 2;',
      sum: 'fun sum int (k int, m int)\n  return k + m;',
      show: 'fun show void (k int, text string)\n  printint(k);',
    },
  },
  traps: [
    ['program', 'return <number>; # <word>$eof'],
    ['statement', 'if (n) if (<int>) while (n) repeat (<digit>) <simple>'],
    ['statement', 'while (n)\n  if (n)\n    repeat (n)\n      <simple>\n  else\n    <simple>\notherwise\n  <simple>'],
    ['int', '!!((twice(sum(one(), !n))))'],
  ],
  constructs: ['global', 'function', 'parameters', 'local', 'return', 'simple', 'compound', 'inline', 'nested'],
  mistakes: [
    ...pieces('program', [
      `$globals\n$functions\n<simple>\nvar late int := 0;\n${END}`,
      `$globals\n$functions\n<simple>\nfun late int ()\n  return 0;\n${END}`,
      `fun work int ()\n  return 0;\nvar late int := <digit>;\n${END}`,
    ]),
    ...pieces('global', [
      'var extra int;',
      'var int extra := <digit>;',
      'var extra int = <digit>;',
      'var 2nd int := 0;',
      'var while int := 0;',
    ]),
    ...pieces('parameters', ['p int,', 'int p', 'p int := <digit>']),
    ...pieces('body', ['<simple>\n<local>', 'fun inner void ()\n  return;']),
    ...pieces('statement', [
      'n = <int>;',
      '<digit> := n;',
      'if n > <digit>\n  <simple>',
      'else\n  <simple>',
      'if (<int>)\n  <simple>\notherwise\n  <simple>',
      'repeat (<int>)\n  <simple>\notherwise\n  <simple>',
      'if (<int>)\n  <simple>\nelse\n  <simple>\nelse\n  <simple>',
      'printint(<int>,);',
    ]),
    ...pieces('int', ['-<digit>', 'n != <digit>', '(n <operator>)', '()', '<digit>.5', '0xG', 'n ~ <digit>']),
    ['text', '"<word>'],
  ],
};
