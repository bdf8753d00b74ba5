import { CHAIN, DIVISION, ORDER, REMAINDER, type Rule, WRAPS } from '../../dialect/rules.js';

// biome-ignore format: one line a rule
export const RULES: readonly Rule[] = [
  [/\botherwise\b/, '`otherwise` runs when the body of its `while` never does'],
  [/\brepeat\b/, '`repeat` evaluates its count once, and does nothing below 1'],
  [/\bimplicit\b/, 'a top-level `implicit` gives every call a local of its own, initialised anew'],
  [/\b0[\dx]/, '`010` is octal, and `0xFF` is hexadecimal'],
  [/"[^"\n]*[\\`]/, 'in a string, `\\` or a backtick escapes n, t, " and itself'],
  REMAINDER,
  DIVISION,
  [/&&|\|\|/, '`&&` and `||` give 0 or 1, and do not evaluate their right operand if the left one decides'],
  [CHAIN, 'operators bind in this order, tightest first: `!`, `* / %`, `+ -`, `< <= > >=`, `== <>`, `&`, `^`, `|`, `&&`, `||`; binary ones group to the left'],
  WRAPS,
  [/[<>!]|==/, 'comparisons and `!` give 0 or 1'],
  [/\belse\b/, 'an `else` goes to the innermost `if` that is on its line or indented as it is'],
  [/\b[ij]\b/, 'unless they are declared, every call has its own `i`, from 0, and `j`, from 1'],
  [/\bexit\b|^return\b/m, '`exit(n)` and a top-level `return n` end the program with exit code n'],
  ORDER,
];
