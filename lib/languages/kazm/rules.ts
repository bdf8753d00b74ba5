import { CHAIN, DIVISION, LARGE_INT, ORDER, REMAINDER, type Rule, SHORT_CIRCUIT } from '../../dialect/rules.js';

// biome-ignore format: one line a rule
export const RULES: readonly Rule[] = [
  [/~/, 'a destructor runs for a local variable when its block ends, the latest declared first'],
  [/\.resize\b/, '`resize` keeps the first elements, and pads with defaults'],
  [/\bbreak\b/, '`break` leaves only the innermost loop'],
  [/!(?!=)/, '`!` binds more loosely than comparisons: `!a == b` is `!(a == b)`'],
  [/\+\+|--/, '`x++` and `x--` give the old value'],
  REMAINDER,
  DIVISION,
  SHORT_CIRCUIT,
  [CHAIN, 'operators bind in this order, tightest first: `-`, `* / %`, `+ -`, `< <= > >=`, `== !=`, `!`, `&&`, `||`, assignments'],
  [LARGE_INT, 'an int has 64 bits, and wraps'],
  [/\[|\b(?:class|tuple|String)\b/, 'arrays, strings, tuples and objects are copied when they are stored, passed or returned; only `me` is no copy'],
  [/\bdouble\b|\d\.\d/, 'a double has 64 bits, and prints as `%f` does'],
  [/\b(?:bool|true|false)\b/, 'a bool prints as `true` or `false`'],
  ORDER,
];
