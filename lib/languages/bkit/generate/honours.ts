// The six errors that the honours assignment adds, beside each ordinary error in each kind of statement.
import { type Piece, pieces } from '../../../dialect/notation.js';
import type { Semantics } from '../../../dialect/subject.js';
import { func, main, PLACES, SEMANTICS, whole } from './semantics.js';

/** A program with a function of this body, which has an int for its result. */
const giving = (body: string): Piece => whole(func('f', '', body), main('n = f();'));

const { anywhere, faults } = SEMANTICS;

export const HONOURS: Semantics = {
  places: [PLACES.assign, PLACES.call, PLACES.if, PLACES.step, PLACES.while, PLACES.do, PLACES.return],
  operands: SEMANTICS.operands,
  anywhere: {
    ...anywhere,
    'Type Mismatch In Expression': ['r <operator> <digit>', '-r', 'a[r]', 'grid[1]', 'twice()', 'twice(r)'],
    'Index Out Of Range': ['a[3]', 'a[-1]', 'a[1 + 2]', 'a[2 * <digit> - 1]', 'grid[2][0]', 'grid[n][3]', 'a[7 \\ 2]'],
    'Invalid Array Literal': ['first({1, 2.0, <digit>})', 'first({1, 2, "<word>"})', 'first({<digit>, {1}, 2})'],
  },
  faults: {
    'Redeclared Variable': faults['Redeclared Variable'].slice(1, 2),
    'Redeclared Parameter': faults['Redeclared Parameter'],
    'Redeclared Function': faults['Redeclared Function'].slice(0, 1),
    'No Entry Point': faults['No Entry Point'],
    'Type Mismatch In Statement': [
      ...pieces('statement', [
        'r = <int>;',
        'show(<float>);',
        'If <int> Then\nEndIf.',
        'For (n = 0, <int>, 1) Do\nEndFor.',
        'While <string> Do\nEndWhile.',
        'Do\nWhile <int> EndDo.',
      ]),
      ['return', 'If ok Then\n  Return <float>;\nEndIf.\nReturn <int>;'],
    ],
    'Invalid Array Literal': [
      whole('Var: x[2][2] = {{1, 2}, {<digit>, True}};', main('<statement>')),
      ['block', 'Var: x[2][2] = {{1, <digit>}, {3}};'],
      ['block', 'Var: x[2][1] = {{<digit>}, {1.5}};'],
    ],
    'Statement Not In Loop': [
      whole(main('<statement>\nBreak;')),
      whole(main('If <bool> Then\n  Continue;\nEndIf.')),
      whole(main('If ok Then\nElseIf <bool> Then\nElse\n  Break;\nEndIf.')),
      whole(main('While <bool> Do\nEndWhile.\nContinue;')),
      whole(main('For (n = 0, ok, 1) Do\nEndFor.\nDo\nWhile <bool> EndDo.\nBreak;')),
      whole(main('While <bool> Do\n  f();\nEndWhile.'), func('f', '', 'If ok Then\n  Break;\nEndIf.\nReturn;')),
    ],
    'Function Not Return': [
      giving('If ok Then\n  Return <int>;\nEndIf.'),
      giving('If ok Then\n  Return 1;\nElseIf <bool> Then\n  n = 0;\nElse\n  Return 2;\nEndIf.'),
      giving('If ok Then\n  Return <int>;\nElse\n  n = 0;\nEndIf.'),
      giving('While ok Do\n  Return <int>;\nEndWhile.'),
      giving('For (n = 0, ok, 1) Do\n  Return <int>;\nEndFor.'),
      giving('Do\n  If ok Then\n    Return <int>;\n  EndIf.\nWhile ok EndDo.'),
    ],
    'Unreachable Function': [
      whole(func('f', '', 'Return;'), main('<statement>')),
      whole(main('<statement>'), func('f', 'x', 'If x > 0 Then\n  f(x - 1);\nEndIf.\nReturn;')),
    ],
    'Unreachable Statement': [
      whole(main('Return;\nn = <int>;')),
      whole(main('If <bool> Then\n  Return;\nElseIf ok Then\n  Return;\nElse\n  Return;\nEndIf.\nshow(1);')),
      whole(main('If <bool> Then\n  Return;\n  While ok Do\n  EndWhile.\nEndIf.')),
      ...pieces('statement', [
        'While ok Do\n  Break;\n  If <bool> Then\n  EndIf.\nEndWhile.',
        'For (n = 0, ok, 1) Do\n  Continue;\n  Do\n  While <bool> EndDo.\nEndFor.',
        'Do\n  Break;\n  For (n = 0, <bool>, 1) Do\n  EndFor.\nWhile ok EndDo.',
        'While <bool> Do\n  Continue;\n  Break;\nEndWhile.',
        'While <bool> Do\n  Break;\n  Continue;\nEndWhile.',
      ]),
      giving('Return <int>;\nReturn 0;'),
    ],
  },
  traps: [
    giving('If ok Then\n  Return 1;\nElseIf <bool> Then\n  Return 2;\nElse\n  Return 3;\nEndIf.'),
    giving('If <bool> Then\n  Return 1;\nEndIf.\nWhile True Do\n  Return 2;\nEndWhile.\nReturn 3;'),
    whole(func('f', '', 'Return 1;'), func('g', '', 'Return f();'), main('If g() > <digit> Then\nEndIf.')),
    ...pieces('statement', [
      'While ok Do\n  Do\n    Continue;\n  While ok EndDo.\n  If <bool> Then\n    Break;\n  EndIf.\n  n = 0;\nEndWhile.',
      'For (n = 0, <bool>, 1) Do\n  If ok Then\n  Else\n    Continue;\n  EndIf.\n  Break;\nEndFor.\nn = 0;',
      'n = a[0] + a[2] + a[5 - 3] + a[-1 + 1] + a[7 % 3] + a[n + <digit>] + grid[1][2];',
      'n = first({1, 2, <digit>});\ngrid = {{1, 2, 3}, {4, 5, 6}};',
    ]),
    ...SEMANTICS.traps.slice(0, 6),
  ],
};
