import { CHAIN, ORDER, REMAINDER, type Rule, SHORT_CIRCUIT, WRAPS } from '../../dialect/rules.js';

// biome-ignore format: one line a rule
export const RULES: readonly Rule[] = [
  [/\bContinue\b/, '`Continue` goes to the step of a `For`, and to the condition of a `While` or `Do`'],
  [/\bBreak\b/, '`Break` leaves only the innermost loop'],
  [/\bEndDo\b/, 'a `Do` body runs once before its condition is tested'],
  [/\b0[xXoO]/, '`0x1F` is hexadecimal, and `0o17` is octal'],
  [/"[^"\n]*(?:\\|'")/, 'the escapes are \\b \\f \\r \\n \\t \\\' \\\\, and \'" for a double quote'],
  [/\bint_of_float\b/, '`int_of_float` rounds towards zero'],
  REMAINDER,
  [/\\(?![.a-z\\'])/, '`\\` rounds towards zero'],
  SHORT_CIRCUIT,
  [CHAIN, 'operators bind in this order, tightest first: signs, `!`, `* \\ %`, `+ -`, `&& ||`, comparisons; binary ones group to the left'],
  WRAPS,
  [/\bFor\b/, 'a `For` evaluates its condition and its step in every round, and adds the step to its variable'],
  [/\bElseIf\b/, 'only the first branch whose condition holds is run'],
  [/\bstring_of_float\b/, 'a float has 32 bits, and prints as in Java: `12.0`, `0.33333334`, `1.0E7`'],
  ORDER,
  [/\[/, 'indices start at 0, and an array is a reference: assigning or passing it makes no copy'],
];
