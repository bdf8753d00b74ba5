import { hintsByWord, LOGIC_WORDS } from '../../syntax/hints.js';
// What to tell someone who writes Bluejay as if it were C or Python.

/** For words that mean something in other languages, and are ordinary names here. */
export const FOREIGN_WORDS = hintsByWord({
  ...LOGIC_WORDS,
  'for do': 'the loops are `while (condition)` and `repeat (count)`',
  'def function': 'a function starts like `fun square int (n int)`',
  let: 'a variable is declared like `var n int := 0;`',
  'elif elseif': 'write `else if`',
  'then begin': 'the body follows the condition directly, or is indented under it',
  'break continue': "Bluejay has no `break` or `continue`: use the loop's condition, or `return`",
  'print printf println': 'print with `print_int` or `print_string`',
  'true false True False': 'false is 0, and any other int is true',
});

const NO_BRACES = 'a block has no braces: indent its lines';

/** For characters that start no token. */
export const CHARACTER_HINTS: Readonly<Record<string, string>> = {
  '{': NO_BRACES,
  '}': NO_BRACES,
  ':': 'assign with `:=`; no colon stands before a type or a block',
  _: 'a name starts with a letter',
  '~': 'flip every bit with `x ^ 0xFFFFFFFF`',
};

/** For tokens that the grammar cannot take where they stand. */
export const TOKEN_HINTS: Readonly<Record<string, string>> = {
  '=': 'compare with `==`, and assign with `:=`',
  '!=': '"not equal" is written `<>`',
  ':=': 'an assignment is a statement of its own; compare with `==`',
};

export const NAME_THEN_TYPE = 'the name comes before its type, as in `var n int := 0;` and `fun square int (n int)`';
