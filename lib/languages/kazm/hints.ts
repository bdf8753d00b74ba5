// What to tell someone who writes Kazm as if it were C, Java or Python.
import { called, habits, write } from '../../syntax/habits.js';

const POSTFIX = {
  hint: '`++` and `--` follow a variable, and only before `;`, `)` or `,`; elsewhere write `+= 1` or `-= 1`',
  isLegalElsewhere: true,
};
const UNTYPED = 'a declaration starts with a type, such as `int`';

export const HABITS = habits(
  '! != += -= *= /= %= int void double bool String string char print println',
  {
    block: 'a block stands between `{` and `}`',
    power: 'there is no operator for powers or bits; `#include <math.h>` gives `pow(x, y)`',
    importing: "a program is one file, and can use some of C's library with a line such as `#include <math.h>`",
    ...{ increment: POSTFIX, decrement: POSTFIX },
    conditional: 'there is no `?:`; use `if` and `else`',
    intType: write('int', 'write `int`, which has 64 bits'),
    floatType: write('double'),
    boolType: write('bool'),
    textType: write('String'),
    ...{ variable: UNTYPED, function: UNTYPED },
    printing: 'print with `print(a, b)` or `println(a, b)`',
    reading: 'use `read_int()`, `read_double()` or `read_line()`',
    misplaced: { '{': 'an array literal stands in square brackets: `[1, 2, 3]`' },
  },
  {
    new: write('', 'there is no `new`; make an object with `Point(1, 2)`'),
    do: 'there is no `do` loop; use `while`',
    continue: 'Kazm has no `continue`; put the rest of the loop in an `if`',
    'this self': write('me', "a method's own object is `me`"),
    'null NULL nullptr None': 'there are no references, and so no null',
    'strlen sizeof length size': called('use `len`'),
    'extends :public': 'a class has no base class',
    '->': write('.', 'reach a member with `.`'),
    '<< >>': 'there are no shifts or streams; print with `println(a, b)`',
  },
);
