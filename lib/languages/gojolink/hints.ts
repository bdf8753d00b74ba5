// What to tell someone who writes GojoLink as if it were C++ or Python.

const LOOPS = 'the only loop is `while`';
const NO_JUMPS = "GojoLink has no `break` or `continue`: use the loop's condition, or `return`";
const PRINTING = 'print with `cout << value;`';
const TRUTH = 'there are no truth values: use an int, and compare it';
const TYPES = 'every variable is an int or an array of ints, and is made by assigning to it';

/** For words that mean something in other languages, and are ordinary names here. */
export const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ...['for', 'do'].map((word) => [word, LOOPS] as const),
  ...['break', 'continue'].map((word) => [word, NO_JUMPS] as const),
  ...['print', 'printf', 'println'].map((word) => [word, PRINTING] as const),
  ...['true', 'false', 'True', 'False'].map((word) => [word, TRUTH] as const),
  ...['var', 'let', 'string', 'float', 'double', 'bool', 'char'].map((word) => [word, TYPES] as const),
  ['endl', 'end a line with `cout << "\\n";`'],
  ['len', 'the length of an array is `a.length()`'],
  ['pow', 'raise to a power with `**`'],
  ['and', 'write `&&`'],
  ['or', 'write `||`'],
]);

/** For tokens that the grammar cannot take where they stand. */
export const STRAY_TOKENS: Readonly<Record<string, string>> = {
  '=': 'compare with `==`; an assignment is a statement of its own',
  '[': 'read an element with `a.get(i)` or `(a:i)`',
  ':': 'read an element with `(a:i)`, write one with `a::i = v;`, and get the length with `a::`',
  '<<': '`cout` prints one item: give each its own statement',
  '>>': '`cin` reads one variable: give each its own statement',
  'string-literal': 'a string can only be printed, by itself: `cout << "text";`',
};
