// The errors that Bluejay's specification names.
import { type Piece, pieces } from '../../../dialect/notation.js';
import type { Semantics } from '../../../dialect/subject.js';

const whole = (globals: string, functions: string, statements = '<simple>'): Piece => [
  'program',
  `$globals\n${globals}\n${functions}\n$functions\n${statements}\nreturn 0;`,
];

export const SEMANTICS: Semantics = {
  places: [
    ['simple', 'n := @;'],
    ['simple', 'printint(@);'],
    ['compound', 'if (@)\n  <simple>'],
    ['compound', 'while (@)\n  <simple>'],
    ['compound', 'repeat (@)\n  <simple>'],
    ['return', 'return @;'],
    ['local', 'var own int := @;'],
    ['global', '<{var|implicit}> extra int := @;'],
  ],
  operands: ['@', '!(@)', '(@) <operator> <digit>', '<digit> <operator> (@)', 'twice(@)'],
  anywhere: {
    'undeclared-name': ['missing'],
    'undeclared-function': ['missing()', 'missing(<digit>)'],
    'wrong-argument-count': ['twice()', 'one(<digit>)', 'sum(<digit>)', 'sum(1, 2, <digit>)'],
    'type-mismatch': ['"<word>"', 's', 's', '!s', 'n <operator> s', 's == n', 'twice(s)', 'sum(n, "<word>")'],
    'void-value': ['show(<digit>, s)', 'printint(<digit>)'],
  },
  faults: {
    'type-mismatch': [
      ...pieces('simple', ['s := <int>;', 'n := <string>;', 'printstring(<int>);', 'exit(<string>);']),
      ...pieces('compound', [
        'if (<string>)\n  <simple>',
        'while (<string>)\n  <simple>',
        'repeat (<string>)\n  <simple>',
        'if (n)\n  <simple>\nelse\n  n := s;',
        'while (n)\n  <simple>\notherwise\n  s := n;',
      ]),
      ...pieces('function', ['fun work string ()\n  return <int>;', 'fun work void ()\n  return <int>;']),
      ['global', 'var label string := <number>;'],
      ['local', 'var own int := <string>;'],
      ['return', 'return <string>;'],
      ['program', '$globals\n$functions\nreturn <string>;'],
    ],
    'undeclared-name': [
      ['simple', 'missing := <int>;'],
      ['simple', 'n := one;'],
      whole('var early int := late;\nvar late int := <digit>;', ''),
      whole('', 'fun f int (p int)\n  return p;\nfun g int ()\n  return p;'),
      whole('', 'fun f void ()\n  var own int := <digit>;\n  return;', 'printint(own);'),
    ],
    'undeclared-function': pieces('simple', ['missing(<int>);', 'n(<digit>);']),
    'wrong-argument-count': pieces('simple', ['show(<int>);', 'printint(<int>, <int>);']),
    'duplicate-name': [
      whole('var x int := 1;\nvar x string := "<word>";', ''),
      whole('var x int := 1;', 'fun f int (x int)\n  return <digit>;'),
      whole('var x int := 1;', 'fun f int ()\n  var x int := 2;\n  return x;'),
      whole('', 'fun f int ()\n  return 1;\nfun f void (p int)\n  return;'),
      whole('', 'fun <{exit|printint|printstring}> void (p int)\n  return;', ''),
      ...pieces('function', [
        'fun f int (p int, p int)\n  return <digit>;',
        'fun f int (p int)\n  var p int := <digit>;\n  return p;',
        'fun f int ()\n  var x int := 1;\n  var x int := <digit>;\n  return x;',
      ]),
    ],
    'missing-return-value': [['return', 'return;']],
    'void-variable': [['parameters', 'p void']],
  },
  traps: [
    whole('var f int := <digit>;', 'fun f int ()\n  return f;', 'f := f();'),
    [
      'program',
      whole('', 'fun f int (p int)\n  return g(p);\nfun g int (p int)\n  return f(p - <digit>);')[1],
      'a call of a function that is defined further down',
    ],
    whole(
      '',
      'fun f int (p int)\n  var x int := p;\n  return x;\nfun g string (x string)\n  var p string := x;\n  return p;',
    ),
    whole('implicit depth int := <digit>;', 'fun f int ()\n  depth := i + j;\n  return depth;'),
    whole('var x int := <digit>;\nvar y int := x + 1;', ''),
  ],
};
