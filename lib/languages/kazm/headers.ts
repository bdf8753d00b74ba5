// The functions of C's library that an `#include` makes visible.
import type { IntrinsicName } from '../../ir/intrinsics.js';
import { type BuiltIn, builtIn } from './symbols.js';
import { BOOL, CHAR, CHARS, DOUBLE, INT, STRING, type Type, VOID } from './types.js';

/** The functions of one signature, each with what it does. Their arguments may also have the type `converts`. */
function alike(
  parameters: Type[],
  result: Type,
  abouts: Partial<Record<IntrinsicName, string>>,
  converts?: Type,
): BuiltIn[] {
  return (Object.keys(abouts) as IntrinsicName[]).map((action) => ({
    ...builtIn(C_NAMES[action] ?? action, action, parameters, result, abouts[action] ?? ''),
    converts,
  }));
}

/** Where C's name is not the operation's. Kazm's int is C's `long`. */
const C_NAMES: Partial<Record<IntrinsicName, string>> = { abs: 'fabs', labs: 'abs', atol: 'atoi' };

export const GETCHAR: BuiltIn = builtIn(
  'getchar',
  'getchar',
  [],
  INT,
  'Gives the next byte of the input, or -1 at its end.',
);
/** Kazm cannot make a char of an int, so the call gives one where its place asks for that. */
export const GETCHAR_AS_CHAR: BuiltIn = { ...GETCHAR, action: 'readByte', result: CHAR };

const OF_ONE_DOUBLE = {
  sqrt: 'Gives the square root.',
  cbrt: 'Gives the cube root.',
  exp: 'Gives e to this power.',
  log: 'Gives the logarithm to base e.',
  log2: 'Gives the logarithm to base 2.',
  log10: 'Gives the logarithm to base 10.',
  sin: 'Gives the sine of an angle in radians.',
  cos: 'Gives the cosine of an angle in radians.',
  tan: 'Gives the tangent of an angle in radians.',
  asin: 'Gives the angle, in radians, that has this sine.',
  acos: 'Gives the angle, in radians, that has this cosine.',
  atan: 'Gives the angle, in radians, that has this tangent.',
  floor: 'Rounds down.',
  ceil: 'Rounds up.',
  round: 'Rounds to the nearest whole number, and a half away from zero.',
  trunc: 'Rounds towards zero.',
  abs: 'Gives a double without its sign.',
};
const OF_TWO_DOUBLES = {
  pow: 'Raises the first number to the power of the second.',
  atan2: 'Gives the angle, in radians, of the point with this y and x.',
  hypot: 'Gives the longest side of a right triangle with these two others.',
  fmod: 'Gives the remainder of a division, with the sign of the first number.',
  fmin: 'Gives the smaller number.',
  fmax: 'Gives the larger number.',
};
const TESTS = {
  isalpha: 'Tells whether a char is an ASCII letter.',
  isdigit: 'Tells whether a char is a digit.',
  isalnum: 'Tells whether a char is an ASCII letter or a digit.',
  isspace: 'Tells whether a char is white space.',
  isupper: 'Tells whether a char is an ASCII capital.',
  islower: 'Tells whether a char is a small ASCII letter.',
};

export const HEADERS: ReadonlyMap<string, readonly BuiltIn[]> = new Map(
  Object.entries({
    'math.h': [
      ...alike([DOUBLE], DOUBLE, OF_ONE_DOUBLE, INT),
      ...alike([DOUBLE, DOUBLE], DOUBLE, OF_TWO_DOUBLES, INT),
      ...alike([DOUBLE], INT, { lround: 'Gives the nearest int, rounding a half away from zero.' }, INT),
    ],
    'stdlib.h': [
      ...alike([INT], INT, { labs: 'Gives an int without its sign.' }),
      ...alike([STRING], INT, { atol: 'Gives the int that a string starts with, or 0.' }, CHARS),
      ...alike([STRING], DOUBLE, { atof: 'Gives the number that a string starts with, or 0.0.' }, CHARS),
      ...alike([INT], VOID, {
        exit: 'Ends the program with this exit code.',
        srand: 'Chooses the sequence that `rand` gives.',
      }),
      ...alike([], INT, { rand: 'Gives the next pseudo-random int, from 0 to 2147483647.' }),
    ],
    'ctype.h': [
      ...alike([CHAR], BOOL, TESTS),
      ...alike([CHAR], CHAR, {
        toupper: 'Makes a small letter a capital.',
        tolower: 'Makes a capital a small letter.',
      }),
    ],
    'stdio.h': [GETCHAR, ...alike([CHAR], INT, { putchar: 'Writes one byte, and gives it as an int.' }, INT)],
  }),
);

/** The header that has a function of this name. */
export function headerOf(name: string): string | undefined {
  return [...HEADERS].find(([, functions]) => functions.some((symbol) => symbol.name === name))?.[0];
}
