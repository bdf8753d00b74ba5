import { CHAIN, DIVISION, ORDER, REMAINDER, type Rule, SHORT_CIRCUIT, WRAPS } from '../../dialect/rules.js';

// biome-ignore format: one line a rule
export const RULES: readonly Rule[] = [
  [/\bswitch\b/, 'a `switch` runs its first match only, and a `break` in it belongs to the loop around'],
  [/\brepeat\b/, '`repeat` runs at least once, and until its condition holds'],
  [/\bcontinue\b/, '`continue` goes to the step of a `for`, and to the test of a `while` or `repeat`'],
  [/\.\./, 'a range includes both its bounds'],
  [/\bfor\b/, 'a `for` includes both its bounds, and evaluates them once'],
  REMAINDER,
  DIVISION,
  SHORT_CIRCUIT,
  [CHAIN, 'operators bind in this order, tightest first: signs, `* / %`, `+ -`, `< <= > >= in`, `== !=`, `&&`, `||`, `=`'],
  WRAPS,
  [/\bdouble\b|\d\.\d/, 'a double has 32 bits, prints as `%f` does, and loses its fraction when it is stored in an int'],
  [/\b(?:char|bool)\b/, 'a value converts when it is stored, passed or returned: a char keeps its low 8 bits, and a bool is 1 unless the value is zero'],
  [/\belse\b/, 'an `else` belongs to the nearest `if`'],
  ORDER,
];
