// What to tell someone who writes 3KP as if it were C, Pascal or Python.
import { COMPARE, hintsByWord, LOGIC_CHARACTERS, LOGIC_WORDS } from '../../syntax/hints.js';
import type { Token } from '../../syntax/token.js';

const OUTPUT = 'print with `write a, b`, or with `print(a, b)` to end the line too';
const INPUT = 'read a value with `read(x)`';

/** For words that mean something in other languages, and are ordinary names here. */
export const FOREIGN_WORDS = hintsByWord({
  ...LOGIC_WORDS,
  not: '3KP has no "not": write `x == false`',
  mod: 'write `%`',
  div: 'write `/`, which divides ints without a fraction',
  downto: 'write `down to`, as two words',
  step: 'a `for` loop always steps by 1; use `while` for another step',
  elif: 'write `else if`',
  default: '3KP has no `default`; end with a range that holds every value, such as `case -2147483648..2147483647:`',
  begin: 'a block stands between `{` and `}`',
  void: 'every function has a result: declare it `int`, and it gives 0 without a `return`',
  'float real': 'the type for fractions is `double`',
  'long short unsigned integer': 'the one integer type is `int`',
  boolean: 'write `bool`',
  string: '3KP has no string variables; use an array of `char`',
  const: '3KP has no constants; declare a variable and assign it',
  var: 'a declaration starts with its type: `int a, b;`',
  'printf println writeln puts putchar cout': OUTPUT,
  'scanf readln input getchar cin': INPUT,
});

/** For characters that start no token. */
export const CHARACTER_HINTS: Readonly<Record<string, string>> = {
  '!': '3KP has no `!`: write `x == false` for `!x`',
  ...LOGIC_CHARACTERS,
  '^': '3KP has no power and no bitwise operators',
  '?': '3KP has no `? :`; use `if … then … else`',
};

const COMPOUND = 'write the assignment out in full: `x = x + 1`';
const PAIRS: ReadonlyMap<string, string> = new Map([
  ...['+=', '-=', '*=', '/=', '%='].map((pair) => [pair, `3KP has no \`${pair}\`; ${COMPOUND}`] as const),
  [':=', 'assign with `=`'],
  ['<>', '"not equal" is `!=`'],
  ['=<', 'write `<=`'],
  ['=>', 'write `>=`'],
  ['===', COMPARE],
  ['**', '3KP has no power operator'],
  ['<<', `3KP has no \`<<\`; ${OUTPUT}`],
  ['>>', `3KP has no \`>>\`; ${INPUT}`],
]);

export const NO_BREAK = 'a case needs no `break`, as only the first match runs';
export const NO_INCREMENT = `3KP has no \`++\` or \`--\`; ${COMPOUND}`;

/** What was probably meant where `token` cannot follow `previous` in `text`. */
export function hintForSlip(text: string, previous: Token, token: Token): string | undefined {
  if (/^(?:\+\+|--)$/.test(text.slice(previous.end - 2, previous.end))) return NO_INCREMENT;
  const touching = previous.end === token.start ? previous.text + token.text : '';
  if (/^0[xX]/.test(touching)) return 'numbers are written in base 10 only';
  return (
    PAIRS.get(touching) ??
    PAIRS.get(text.slice(token.start, token.start + 2)) ??
    FOREIGN_WORDS.get(token.text) ??
    FOREIGN_WORDS.get(previous.text)
  );
}
