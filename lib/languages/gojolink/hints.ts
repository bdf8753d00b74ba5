// What to tell someone who writes GojoLink as if it were C++ or Python.
import { called, habits, spelledOut, write } from '../../syntax/habits.js';

const ONLY_INT = write('int', 'every variable is an int or an array of ints, and is made by assigning to it');

export const HABITS = habits(
  '** != int func function elif cout cin',
  {
    ...spelledOut('='),
    block: 'a block stands between `{` and `}`',
    not: 'there is no "not": turn the comparison round, or use `else`',
    notEqual: 'write `(a < b || a > b)` for "not equal"',
    power: write('**', 'raise to a power with `**`'),
    conditional: 'there is no `? :`; use `if` and `else`',
    elseIf: write('elif'),
    ...{ intType: ONLY_INT, floatType: ONLY_INT, boolType: ONLY_INT, textType: ONLY_INT, variable: ONLY_INT },
    function: write('func', 'a function starts like `func square(int n)`'),
    printing: 'print with `cout << value;`',
    reading: 'read with `cin >> n;`',
    misplaced: {
      '=': 'compare with `==`; an assignment is a statement of its own',
      '[': 'read an element with `a.get(i)` or `(a:i)`',
      ':': 'read an element with `(a:i)`, write one with `a::i = v;`, and get the length with `a::`',
      '<<': '`cout` prints one item: give each its own statement',
      '>>': '`cin` reads one variable: give each its own statement',
      'string-literal': 'a string can only be printed, by itself: `cout << "text";`',
    },
  },
  {
    'else+if': write('elif'),
    'for do': 'the only loop is `while`',
    'break continue': "GojoLink has no `break` or `continue`: use the loop's condition, or `return`",
    'true false True False': 'there are no truth values: use an int, and compare it',
    endl: 'end a line with `cout << "\\n";`',
    len: called('the length of an array is `a.length()`'),
    pow: called('raise to a power with `**`'),
  },
);

/** What other languages call the methods of an array. */
export const METHODS_ELSEWHERE: ReadonlyMap<string, string> = new Map(
  Object.entries({ set: 'assign', put: 'assign', at: 'get', size: 'length', len: 'length', count: 'length' }),
);
