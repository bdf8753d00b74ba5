// The rules of the languages that compilers most often get wrong, as the languages' pages in docs/ give them.
import type { LanguageName } from '../../languages/registry.js';

/** What a program that meets the rule shows, once its comments are gone, and the rule. */
type Rule = readonly [sign: RegExp, rule: string];

/** Two operators with one operand between them. */
const CHAIN = /[-+*/\\%&|^<>]\.?=?\s*[\w.]+\s*[-+*/\\%&|^<>]/;
const LARGE_INT = /(?<![\d.])\d{9}|\d{5}\s*\*|\*\s*\d{5}/;
const WRAPS: Rule = [LARGE_INT, 'an int has 32 bits, and wraps'];
const REMAINDER: Rule = [/%/, 'a remainder has the sign of its left operand'];
const DIVISION: Rule = [/\//, 'dividing ints rounds towards zero'];
const SHORT_CIRCUIT: Rule = [/&&|\|\|/, '`&&` and `||` do not evaluate their right operand if the left one decides'];
const ORDER: Rule = [/\w\([^()\n]*\)\s*[-+*/\\%,<>=].*\w\(/, 'operands and arguments are evaluated from left to right'];

/** The more particular ones first. */
// biome-ignore format: one line a rule
const RULES: Readonly<Record<LanguageName, readonly Rule[]>> = {
  bkit: [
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
  ],
  bluejay: [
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
  ],
  '3kp': [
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
  ],
  gojolink: [
    [/\*\*/, '`**` groups to the left, and a sign binds tighter: `2 ** 3 ** 2` is 64, and `-2 ** 2` is 4'],
    [/%/, '`%` binds tighter than `*` and `/`, and a remainder has the sign of its left operand'],
    [/&&|\|\|/, '`&&` and `||` are on one level, group to the left, and stop as soon as the left operand decides'],
    DIVISION,
    WRAPS,
    [/\belif\b/, 'only the first branch whose condition holds is run'],
    [/\[/, 'an array is filled up with zeros, its indices start at 0, and a function works on the array of its caller'],
    [/[-+*/]\s*\w+\s*[-+*/]/, 'operators bind in this order, tightest first: signs, `**`, `%`, `* /`, `+ -`; all group to the left'],
    ORDER,
  ],
  kazm: [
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
  ],
};

export function rulesMetBy(language: LanguageName, code: string): string[] {
  return RULES[language].filter(([sign]) => sign.test(code)).map(([, rule]) => rule);
}
