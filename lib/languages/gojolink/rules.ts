import { DIVISION, ORDER, type Rule, WRAPS } from '../../dialect/rules.js';

// biome-ignore format: one line a rule
export const RULES: readonly Rule[] = [
  [/\*\*/, '`**` groups to the left, and a sign binds tighter: `2 ** 3 ** 2` is 64, and `-2 ** 2` is 4'],
  [/%/, '`%` binds tighter than `*` and `/`, and a remainder has the sign of its left operand'],
  [/&&|\|\|/, '`&&` and `||` are on one level, group to the left, and stop as soon as the left operand decides'],
  DIVISION,
  WRAPS,
  [/\belif\b/, 'only the first branch whose condition holds is run'],
  [/\[/, 'an array is filled up with zeros, its indices start at 0, and a function works on the array of its caller'],
  [/[-+*/]\s*\w+\s*[-+*/]/, 'operators bind in this order, tightest first: signs, `**`, `%`, `* /`, `+ -`; all group to the left'],
  ORDER,
];
