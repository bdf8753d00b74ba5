import { hintsByWord, LOGIC_CHARACTERS, LOGIC_WORDS } from '../../syntax/hints.js';
// What to tell someone who writes GojoLink as if it were C++ or Python.

/** For words that mean something in other languages, and are ordinary names here. */
export const FOREIGN_WORDS = hintsByWord({
  ...LOGIC_WORDS,
  'for do': 'the only loop is `while`',
  'break continue': "GojoLink has no `break` or `continue`: use the loop's condition, or `return`",
  'print printf println': 'print with `cout << value;`',
  'true false True False': 'there are no truth values: use an int, and compare it',
  'var let string float double bool char':
    'every variable is an int or an array of ints, and is made by assigning to it',
  endl: 'end a line with `cout << "\\n";`',
  len: 'the length of an array is `a.length()`',
  pow: 'raise to a power with `**`',
});

/** For characters that start no token. */
export const CHARACTER_HINTS: Readonly<Record<string, string>> = {
  '!': 'there is no "not": turn the comparison round, or use `else`',
  ...LOGIC_CHARACTERS,
  '^': 'raise to a power with `**`',
};

/** For tokens that the grammar cannot take where they stand. */
export const TOKEN_HINTS: Readonly<Record<string, string>> = {
  '=': 'compare with `==`; an assignment is a statement of its own',
  '[': 'read an element with `a.get(i)` or `(a:i)`',
  ':': 'read an element with `(a:i)`, write one with `a::i = v;`, and get the length with `a::`',
  '<<': '`cout` prints one item: give each its own statement',
  '>>': '`cin` reads one variable: give each its own statement',
  'string-literal': 'a string can only be printed, by itself: `cout << "text";`',
};
