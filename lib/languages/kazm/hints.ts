import { hintsByWord, LOGIC_CHARACTERS, LOGIC_WORDS } from '../../syntax/hints.js';
// What to tell someone who writes Kazm as if it were C, Java or Python.

/** For words at which an expression ends early. */
export const FOREIGN_WORDS = hintsByWord({
  ...LOGIC_WORDS,
  not: 'write `!`',
  new: 'there is no `new`; make an object with `Point(1, 2)`',
  do: 'there is no `do` loop; use `while`',
});

export const FOREIGN_NAMES = hintsByWord({
  continue: 'Kazm has no `continue`; put the rest of the loop in an `if`',
  'this self': "a method's own object is `me`",
  'null NULL nullptr None': 'there are no references, and so no null',
});

export const FOREIGN_FUNCTIONS = hintsByWord({
  'printf puts putchar': 'print with `print(a, b)` or `println(a, b)`',
  'scanf input gets': 'use `read_int()`, `read_double()` or `read_line()`',
  'strlen sizeof length': 'use `len`',
});

export const FOREIGN_TYPES = hintsByWord({
  float: 'write `double`',
  long: 'write `int`, which has 64 bits',
  boolean: 'write `bool`',
  str: 'write `String`',
  'var let auto def': 'a declaration starts with a type, such as `int`',
});

/** For characters that start no token. */
export const CHARACTER_HINTS: Readonly<Record<string, string>> = {
  ...LOGIC_CHARACTERS,
  '^': 'there is no operator for powers or bits',
  '?': 'there is no `?:`; use `if` and `else`',
  ':': 'a block stands between `{` and `}`, and a class has no `public:`, `private:` or base class',
};
