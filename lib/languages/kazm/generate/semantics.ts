// The errors that follow from Kazm's manual. It leaves open how far a name is visible, so no test asks.
import { type Piece, pieces } from '../../../dialect/notation.js';
import type { Semantics } from '../../../dialect/subject.js';

const whole = (definitions: string, body = '<simple>'): Piece => [
  'program',
  `$classes\n$functions\n${definitions}\nvoid main() {\n  $locals\n  ${body}\n}`,
];

export const SEMANTICS: Semantics = {
  places: [
    ['simple', 'n <assigner> @;'],
    ['declaration', 'int <name> = @;'],
    ['compound', 'if (@ > 0) {\n}'],
    ['compound', 'if (ok) {\n} else if (@ > 0) {\n}'],
    ['compound', 'while (@ > 0) {\n}'],
    ['compound', 'for (int i = <{@; i < 9; i += 1|0; i < @; i += 1|0; i < 9; i += @}>) {\n}'],
    ['return', 'return @;'],
  ],
  operands: ['@', '(@) <operator> <digit>', '<digit> <operator> (@)', 'a[@]', 'sum(1, @)', '(a[0] = @)'],
  anywhere: {
    'undeclared-name': ['missing', 'missing[0]', 'missing.x', 'N'],
    'undeclared-function': ['missing()', 'missing(<digit>)'],
    'wrong-argument-count': ['sum()', 'sum(<digit>)', 'sum(1, 2, <digit>)', 'point.far(<digit>)'],
    'type-mismatch': ['n <operator> ok', '"<word>" * <digit>', 'a[r]', 'sum(s, 1)', 'sum(1, a)', 'len(n)', 'a + 1'],
    'unknown-member': ['point.y', 'point.near()', 'n.x'],
    'not-an-array': ['n[0]', 'point[<digit>]'],
    'void-value': ['show(<digit>)'],
  },
  faults: {
    'type-mismatch': [
      ...pieces('declaration', [
        'int <name> = <double>;',
        'bool <name> = <string>;',
        'int[] <name>[2] = [1, <bool>];',
        'Point <name> = Point(<string>);',
      ]),
      ...pieces('simple', [
        'n = <bool>;',
        'n += <string>;',
        'a[0] = <char>;',
        'point.x = <double>;',
        'ok = ok && s;',
        'ok = !s;',
        'ok = n < s;',
      ]),
      ...pieces('compound', ['if (<string>) {\n}', 'while (a) {\n}', 'for (int i = 0; <string>; i += 1) {\n}']),
      ['return', 'return <string>;'],
      whole('void f() {\n  return <digit>;\n}'),
    ],
    'undeclared-name': pieces('simple', ['missing = <int>;', 'println(late);\nint late = <digit>;']),
    'duplicate-name': [
      ['declaration', 'int x;\nbool x;'],
      ['parameters', 'int p, int p'],
      ['fields', 'int size;\nint size;'],
      whole('void f() {\n}\nvoid f() {\n}'),
      whole('class A {\n};\nclass A {\n};'),
    ],
    'not-in-loop': [whole('', 'if (<bool>) {\n    break;\n  }'), whole('', 'while (<bool>) {\n  }\n  break;')],
    'not-assignable': pieces('simple', ['sum(1, 2) = <digit>;', '<digit> += n;']),
    'unknown-type': [
      ['declaration', 'Missing <name>;'],
      ['parameters', 'Missing p'],
    ],
    'void-variable': [['declaration', 'void <name>;']],
    'me-outside-class': [['simple', 'n = me.x;']],
    'recursive-class': [['fields', 'int size;\nThing next;']],
    'missing-main': [['program', 'void Main() {\n  println(<digit>);\n}']],
    'invalid-main': [['program', 'void main(int n1) {\n  println(<digit>);\n}']],
  },
  traps: [
    whole('int f(int p) {\n  if (p < 1) {\n    return 1;\n  }\n  return p * f(p - <digit>);\n}'),
    whole('class A {\n  int x;\n};\nclass B {\n  bool x;\n  A inner;\n};', 'B b;\n  b.x = b.inner.x > <digit>;'),
    whole('int f(int[] items) {\n  return len(items);\n}', 'int[] b[<digit>];\n  n = f(a) + f(b);'),
    ['simple', 'int sum = sum(1, <digit>);'],
    ['compound', 'while (n) {\n  for (int i = 0; ok; i += 1) {\n  }\n  if (ok) {\n    break;\n  }\n}'],
  ],
};
