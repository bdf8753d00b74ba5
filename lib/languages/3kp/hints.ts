// What to tell someone who writes 3KP as if it were C, Pascal or Python.
import { called, habits, spelledOut, write } from '../../syntax/habits.js';

const OUTPUT = 'print with `write a, b`, or with `print(a, b)` to end the line too';
const INPUT = 'read a value with `read(x)`';

export const HABITS = habits(
  '!= int double bool char print write',
  {
    ...spelledOut('='),
    block: 'a block stands between `{` and `}`',
    not: '3KP has no "not": write `x == false`',
    quotient: write('/', 'write `/`, which divides ints without a fraction'),
    power: '3KP has no power and no bitwise operators',
    conditional: '3KP has no `? :`; use `if … then … else`',
    intType: write('int', 'the one integer type is `int`'),
    floatType: write('double', 'the type for fractions is `double`'),
    boolType: write('bool'),
    textType: '3KP has no string variables; use an array of `char`',
    variable: 'a declaration starts with its type: `int a, b;`',
    function: 'a function starts with the type of its result: `int square(int n) { … }`',
    printing: OUTPUT,
    reading: INPUT,
  },
  {
    downto: write('down to', 'write `down to`, as two words'),
    step: { hint: 'a `for` loop always steps by 1; use `while` for another step', role: 'type' },
    default: '3KP has no `default`; end with a range that holds every value, such as `case -2147483648..2147483647:`',
    void: write('int', 'every function has a result: declare it `int`, and let it `return 0`'),
    const: write('', '3KP has no constants; declare a variable and assign it'),
    '!': '3KP has no `!`: write `x == false` for `!x`',
    '0x': 'numbers are written in base 10 only',
    '<<': `3KP has no \`<<\`; ${OUTPUT}`,
    '>>': INPUT,
    getchar: called(INPUT),
  },
);

export const NO_BREAK = 'a case needs no `break`, as only the first match runs';
export const NO_INCREMENT = '3KP has no `++` or `--`; write the assignment out in full: `x = x + 1`';
