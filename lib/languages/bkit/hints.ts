import { hintsByWord, LOGIC_CHARACTERS, LOGIC_WORDS } from '../../syntax/hints.js';
// What to tell someone who writes BKIT as if it were C or Python.

export const COMMENTS = 'comments stand between `**` and `**`';

/** For words that mean something in other languages, and are ordinary names here. */
export const FOREIGN_WORDS = hintsByWord({ ...LOGIC_WORDS, not: 'write `!`', mod: 'write `%`', div: 'write `\\`' });

/** For characters that start no token. */
export const CHARACTER_HINTS: Readonly<Record<string, string>> = {
  '/': 'divide with `\\`, or `\\.` for floats; comments stand between `**` and `**`',
  '#': COMMENTS,
  ...LOGIC_CHARACTERS,
  _: 'a name starts with a lower-case letter',
};

const SIGN_HINT = 'a literal has no sign; assign a negative value in a statement';
/** For tokens that stand where only a literal can. */
export const LITERAL_HINTS: Readonly<Record<string, string>> = {
  '-': SIGN_HINT,
  '-.': SIGN_HINT,
  '[': 'an array literal stands in braces: `{1, 2, 3}`',
  identifier: 'only literals can stand here; assign other values in a statement',
};
