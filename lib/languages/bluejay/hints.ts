// What to tell someone who writes Bluejay as if it were C or Python.
import { habits, spelledOut, write } from '../../syntax/habits.js';

export const NAME_THEN_TYPE = 'the name comes before its type, as in `var n int := 0;` and `fun square int (n int)`';
const NO_BRACES = 'a block has no braces, colon or `then`: indent its lines';
const ONLY_INT = write('int', 'the types are `int`, `string` and, for a function, `void`');

export const HABITS = habits(
  '& | ^ ! <> := int string void var fun',
  {
    ...spelledOut(':='),
    block: NO_BRACES,
    notEqual: write('<>', '"not equal" is written `<>`'),
    power: 'there is no operator for powers',
    ...{ intType: ONLY_INT, floatType: ONLY_INT, boolType: ONLY_INT },
    textType: write('string', 'the type for text is `string`'),
    variable: write('var', 'a variable is declared like `var n int := 0;`'),
    function: write('fun', 'a function starts like `fun square int (n int)`'),
    printing: 'print with `print_int` or `print_string`',
    reading: 'a Bluejay program has no input',
    misplaced: {
      '?': 'the condition before `?` stands in parentheses: `(a < b) ? a : b`',
      ':': 'assign with `:=`; no colon stands before a type or a block',
      ':=': 'an assignment is a statement of its own; compare with `==`',
    },
  },
  {
    'for do': 'the loops are `while (condition)` and `repeat (count)`',
    'break continue': "Bluejay has no `break` or `continue`: use the loop's condition, or `return`",
    'true false True False': 'false is 0, and any other int is true',
    '=': 'compare with `==`, and assign with `:=`',
    '{ }': NO_BRACES,
    _: 'a name starts with a letter',
    '~': 'flip every bit with `x ^ 0xFFFFFFFF`',
  },
);
