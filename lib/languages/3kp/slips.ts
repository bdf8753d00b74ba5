// Hints for what people who know C, Pascal or Python write by habit.
import type { Token } from '../../syntax/token.js';

const OUTPUT = 'print with `write a, b`, or with `print(a, b)` to end the line too';
const INPUT = 'read a value with `read(x)`';
const BRACES = 'a block stands between `{` and `}`';
const INTEGERS = 'the one integer type is `int`';

const WORDS: ReadonlyMap<string, string> = new Map([
  ['and', 'write `&&`'],
  ['or', 'write `||`'],
  ['not', '3KP has no "not": write `x == false`'],
  ['mod', 'write `%`'],
  ['div', 'write `/`, which divides ints without a fraction'],
  ['downto', 'write `down to`, as two words'],
  ['step', 'a `for` loop always steps by 1; use `while` for another step'],
  ['elif', 'write `else if`'],
  ['default', '3KP has no `default`; end with a range that holds every value, such as `case -2147483648..2147483647:`'],
  ['begin', BRACES],
  ['void', 'every function has a result: declare it `int`, and it gives 0 without a `return`'],
  ['float', 'the type for fractions is `double`'],
  ['real', 'the type for fractions is `double`'],
  ['long', INTEGERS],
  ['short', INTEGERS],
  ['unsigned', INTEGERS],
  ['integer', INTEGERS],
  ['boolean', 'write `bool`'],
  ['string', '3KP has no string variables; use an array of `char`'],
  ['const', '3KP has no constants; declare a variable and assign it'],
  ['var', 'a declaration starts with its type: `int a, b;`'],
  ...['printf', 'println', 'writeln', 'puts', 'putchar', 'cout'].map((word) => [word, OUTPUT] as const),
  ...['scanf', 'readln', 'input', 'getchar', 'cin'].map((word) => [word, INPUT] as const),
]);

const COMPOUND = 'write the assignment out in full: `x = x + 1`';
const PAIRS: ReadonlyMap<string, string> = new Map([
  ...['+=', '-=', '*=', '/=', '%='].map((pair) => [pair, `3KP has no \`${pair}\`; ${COMPOUND}`] as const),
  [':=', 'assign with `=`'],
  ['<>', '"not equal" is `!=`'],
  ['=<', 'write `<=`'],
  ['=>', 'write `>=`'],
  ['===', 'compare with `==`'],
  ['**', '3KP has no power operator'],
  ['<<', `3KP has no \`<<\`; ${OUTPUT}`],
  ['>>', `3KP has no \`>>\`; ${INPUT}`],
]);

export const NO_INCREMENT = `3KP has no \`++\` or \`--\`; ${COMPOUND}`;

/** What to write in place of a word of another language. */
export function hintForWord(word: string): string | undefined {
  return WORDS.get(word);
}

/** What was probably meant where `token` cannot follow `previous` in `text`. */
export function hintForSlip(text: string, previous: Token, token: Token): string | undefined {
  if (/^(?:\+\+|--)$/.test(text.slice(previous.end - 2, previous.end))) return NO_INCREMENT;
  const touching = previous.end === token.start ? previous.text + token.text : '';
  if (/^0[xX]/.test(touching)) return 'numbers are written in base 10 only';
  return (
    PAIRS.get(touching) ??
    PAIRS.get(text.slice(token.start, token.start + 2)) ??
    WORDS.get(token.text) ??
    WORDS.get(previous.text)
  );
}
