// The rules that GojoLink's specification gives beyond its grammar.
import { indented, type Piece, pieces } from '../../../dialect/notation.js';
import type { Semantics } from '../../../dialect/subject.js';

const func = (head: string, body: string) => `func ${head} {\n${indented(`${body}\nreturn 0;`)}\n}`;
const main = (body = '<simple>') => func('main()', `$locals\n${body}`);
const whole = (...functions: string[]): Piece => ['program', ['$functions', ...functions].join('\n')];

export const SEMANTICS: Semantics = {
  places: [
    ['simple', 'num = @;'],
    ['simple', 'twice(@);'],
    ['simple', 'cout << @;'],
    ['simple', 'list.assign(0, @);'],
    ['compound', 'if (@ > 0) {\n  <simple>\n};'],
    ['compound', 'if (num > 0 && @ < <digit>) {\n  <simple>\n} else {\n  <simple>\n};'],
    ['compound', 'while (@ > 0) {\n  <simple>\n};'],
    ['return', 'return @;'],
  ],
  operands: ['@', '(@) <operator> <digit>', '<digit> <operator> (@)', '(@) ** 2', 'twice(@)', 'list.get(@)'],
  anywhere: {
    'unset-variable': ['missing', 'missing.get(0)', 'missing.length()', 'first(missing[])'],
    'undeclared-function': ['missing()', 'missing(<digit>)'],
    'wrong-argument-count': ['twice()', 'one(<digit>)', 'sum(<digit>)', 'sum(1, 2, <digit>)'],
    'type-mismatch': ['twice(list[])', 'first(<digit>)', 'sum(<digit>, list[])', 'first(num + 1)'],
  },
  faults: {
    'unset-variable': [
      ...pieces('simple', ['late = late + <digit>;', 'missing.assign(0, <digit>);', 'cout << late;\nlate = <digit>;']),
      whole(func('set(int p1)', 'own = p1;'), main('set(<digit>);\ncout << own;')),
      whole(func('get(int p1)', 'cout << own;'), main('own = <digit>;\nget(1);')),
    ],
    'call-before-definition': [
      ...[
        'late(p1);',
        'p1 = 1 + late(<digit>);',
        'if (late(p1) > 0) {\n  p1 = 0;\n};',
        'while (p1 < late(1)) {\n  p1 = 9;\n};',
        'if (p1 > 0) {\n  return late(p1);\n};',
      ].map((call) => whole(func('early(int p1)', call), func('late(int p1)', 'cout << p1;'), main())),
    ],
    'call-of-main': [whole(main('main();')), whole(main('num = main() + <digit>;'))],
    'main-not-last': [whole(main(), func('late(int p1)', 'cout << p1;'))],
    'missing-main': [whole(func('Main()', '$locals\n<simple>'))],
    'invalid-main': [whole(func('main(int p1)', '$locals\n<simple>'))],
    'duplicate-name': [
      whole(func('same(int p1)', 'cout << p1;'), func('same(int p2)', 'cout << p2;'), main()),
      ['parameters', 'int p1, int p1'],
    ],
    'invalid-array-literal': pieces('simple', ['row[2] = [1, 2, <digit>];', 'row[1] = [0, 0];']),
  },
  traps: [
    whole(func('down(int p1)', 'if (p1 > 0) {\n  return down(p1 - <digit>);\n};'), main('down(1);')),
    whole(func('aa(int p1)', 'own = p1;'), func('bb(int[] p1)', 'own[2] = [1];\naa(p1.get(0));'), main('bb(list[]);')),
    ...pieces('simple', [
      'row[3] = [1, 2, <digit>];',
      'row[<digit>] = [1];',
      'own = 0;\nown = own + <digit>;\nOwn = own;',
    ]),
  ],
};
