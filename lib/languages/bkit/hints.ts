// What to tell someone who writes BKIT as if it were C or Python.
import { habits, spelledOut, write } from '../../syntax/habits.js';

export const COMMENTS = 'comments stand between `**` and `**`';
const UNTYPED = write('Var:', 'declare a variable with `Var: name;`, without a type');

export const HABITS = habits(
  '!= =/= ! print',
  {
    ...spelledOut('='),
    block:
      'a block has no braces or `begin`: it runs from `Then`, `Do` or `Body:` to `EndIf.`, `EndWhile.` or their like',
    quotient: write('\\'),
    power: 'there is no operator for powers',
    conditional: 'there is no `? :`; use `If`',
    elseIf: write('ElseIf'),
    ...{ intType: UNTYPED, floatType: UNTYPED, boolType: UNTYPED, textType: UNTYPED, variable: UNTYPED },
    function: 'a function starts like `Function: square Parameter: n Body:`',
    printing: 'print a string with `print(s)` or `printStrLn(s)`, and make one with `string_of_int(n)`',
    reading: '`read()` gives a line as a string, and `int_of_string` makes it an int',
  },
  {
    '/': { ...write('\\', `divide with \`\\\`, or \`\\.\` for floats; ${COMMENTS}`), orWrite: '\\.' },
    'else+if': write('ElseIf'),
    '#': COMMENTS,
    _: 'a name starts with a lower-case letter',
  },
);

const SIGN_HINT = 'a literal has no sign; assign a negative value in a statement';
/** For tokens that stand where only a literal can. */
export const LITERAL_HINTS: Readonly<Record<string, string>> = {
  '-': SIGN_HINT,
  '-.': SIGN_HINT,
  '[': 'an array literal stands in braces: `{1, 2, 3}`',
  identifier: 'only literals can stand here; assign other values in a statement',
};
