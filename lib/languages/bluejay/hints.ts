// What to tell someone who writes Bluejay as if it were C or Python.

const LOOPS = 'the loops are `while (condition)` and `repeat (count)`';
const FUNCTIONS = 'a function starts like `fun square int (n int)`';
const NO_JUMPS = "Bluejay has no `break` or `continue`: use the loop's condition, or `return`";
const PRINTING = 'print with `print_int` or `print_string`';
const TRUTH = 'false is 0, and any other int is true';

/** For words that mean something in other languages, and are ordinary names here. */
export const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ['for', LOOPS],
  ['do', LOOPS],
  ['def', FUNCTIONS],
  ['function', FUNCTIONS],
  ['let', 'a variable is declared like `var n int := 0;`'],
  ['elif', 'write `else if`'],
  ['elseif', 'write `else if`'],
  ['then', 'no `then` follows a condition'],
  ['break', NO_JUMPS],
  ['continue', NO_JUMPS],
  ['and', 'write `&&`'],
  ['or', 'write `||`'],
  ['print', PRINTING],
  ['printf', PRINTING],
  ['println', PRINTING],
  ['true', TRUTH],
  ['false', TRUTH],
  ['True', TRUTH],
  ['False', TRUTH],
]);

export const NAME_THEN_TYPE = 'the name comes before its type, as in `var n int := 0;` and `fun square int (n int)`';
