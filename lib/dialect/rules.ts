// A language's `rules.ts` lists the rules that compilers most often get wrong. These are the ones that several have.

/** What a program that meets the rule shows, once its comments are gone, and the rule. Particular ones come first. */
export type Rule = readonly [sign: RegExp, rule: string];

/** Two operators with one operand between them. */
export const CHAIN = /[-+*/\\%&|^<>]\.?=?\s*[\w.]+\s*[-+*/\\%&|^<>]/;
export const LARGE_INT = /(?<![\d.])\d{9}|\d{5}\s*\*|\*\s*\d{5}/;
export const WRAPS: Rule = [LARGE_INT, 'an int has 32 bits, and wraps'];
export const REMAINDER: Rule = [/%/, 'a remainder has the sign of its left operand'];
export const DIVISION: Rule = [/\//, 'dividing ints rounds towards zero'];
export const SHORT_CIRCUIT: Rule = [
  /&&|\|\|/,
  '`&&` and `||` do not evaluate their right operand if the left one decides',
];
export const ORDER: Rule = [
  /\w\([^()\n]*\)\s*[-+*/\\%,<>=].*\w\(/,
  'operands and arguments are evaluated from left to right',
];
