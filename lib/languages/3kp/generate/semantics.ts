// The errors that follow from 3KP's specification. Every scalar converts to an int, so types seldom clash.
import { type Piece, pieces } from '../../../dialect/notation.js';
import type { Semantics } from '../../../dialect/subject.js';

const whole = (definitions: string, body = '<simple>;'): Piece => [
  'program',
  `program <word>;\n$globals\n$functions\n${definitions}\n{\n  ${body}\n}.`,
];

export const SEMANTICS: Semantics = {
  places: [
    ['simple', 'n = @'],
    ['simple', 'write(@)'],
    ['simple', 'read(a[@])'],
    ['compound', 'if @ then <simple>'],
    ['compound', 'while @ do <simple>'],
    ['compound', 'repeat { <simple>; } until @'],
    ['compound', 'for n = @ to <digit> do <simple>'],
    ['compound', 'for n = <digit> down to @ do <simple>'],
    ['compound', 'switch @ of {\n  <case>\n}'],
    ['case', 'case @: <simple>'],
    ['return', 'return @'],
  ],
  operands: [
    '@',
    '-(@)',
    '(@) <operator> <digit>',
    'n <relation> (@)',
    'ok <logical> (@)',
    'a[@]',
    'twice(@)',
    '(n in 1 .. @)',
    '(a[0] = @)',
  ],
  anywhere: {
    'undeclared-name': ['missing', 'missing[0]', 'N'],
    'undeclared-function': ['missing()', 'missing(<digit>)', 'n(<digit>)'],
    'wrong-argument-count': ['twice()', 'one(<digit>)', 'sum(<digit>)', 'sum(1, 2, <digit>)'],
    'not-an-array': ['n[0]', 'r[<digit>]'],
    'wrong-index-count': ['a[1][<digit>]', 'grid[1][2][<digit>]'],
  },
  faults: {
    'undeclared-name': [
      ...pieces('simple', ['missing = <int>', 'read(missing)']),
      ['compound', 'for missing = 1 to <digit> do <simple>'],
      ['body', 'if ok then {\n  int x;\n  x = 1;\n};\nn = x;'],
      ['body', 'if ok then {\n  int x;\n} else {\n  x = <digit>;\n};'],
      whole('int f(int p) {\n  return p;\n};', 'n = p;'),
      whole('int f() {\n  int x;\n  return 1;\n};\nint g() {\n  return x;\n};'),
    ],
    'duplicate-name': [
      ...pieces('declaration', ['int x, x;', 'int x;\ndouble x[<digit>];']),
      ['parameters', 'int p, p'],
      whole('int f() {\n  return 1;\n};\nint f() {\n  return <digit>;\n};'),
    ],
    'not-in-loop': [
      whole('', 'break;'),
      whole('', 'if <condition> then continue;'),
      whole('', 'switch n of { case <digit>: break };'),
      whole('', 'while ok do <simple>;\n  break;'),
      whole('int f() {\n  break;\n  return 1;\n};', 'for n = 1 to <digit> do f();'),
    ],
    'invalid-array-size': pieces('variable', ['<name>[0]', '<name>[<digit>][0]']),
    'whole-array': pieces('simple', ['twice(a)', 'n = sum(<digit>, grid)']),
  },
  traps: [
    whole('int x;\nint f(bool x) {\n  return x;\n};', "char x;\n  x = 'a';\n  n = f(x > <digit>);"),
    whole('int f(int p) {\n  if p < 1 then return 1;\n  return p * f(p - <digit>);\n};'),
    whole('int x, X;', 'x = X = <digit>;'),
    ...pieces('body', [
      'if ok then {\n  int x;\n  while ok do {\n    x = <digit>;\n  };\n} else {\n  double x;\n};',
      "n = 1 + (3 < <digit>) + 'a' + true;\nn = r;",
      'repeat {\n  switch n of { case <digit>: break };\n} until ok;',
      'for n = 1 to <digit> do {\n  while ok do break;\n  continue;\n};',
    ]),
  ],
};
