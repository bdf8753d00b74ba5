import { BOOL, CHAR, F32, F64, I32, I64, STRING, TEXT, type Type, VOID } from './types.js';

export interface IntrinsicInfo {
  result: Type;
  /** It reads, writes or ends the program, so it can be neither dropped nor moved. */
  acts?: true;
  /** It is input or output, which in a module is a call to the host. */
  transfers?: true;
  /** It can raise a run-time error, so it is told its place in the source. */
  fails?: true;
  /** Its result is not of type `result`, but a list that is like its first operand. */
  reforms?: true;
}

/** Functions of f64s that C and JavaScript's `Math` agree on, by their common name. */
const MATHS = [
  ...(['sqrt', 'cbrt', 'exp', 'log', 'log2', 'log10', 'floor', 'ceil', 'trunc', 'abs'] as const),
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2'] as const),
];
export type MathsName = (typeof MATHS)[number];

export function isMaths(name: string): name is MathsName {
  return MATHS.some((candidate) => candidate === name);
}

/** The operations that runtime-js provides, each as `$name`. None keeps or changes an argument, unless it says so. */
const TABLE = {
  /** (string) */
  print: { result: VOID, acts: true, transfers: true },
  /** (string), then a line break */
  printLine: { result: VOID, acts: true, transfers: true },
  /** (i32 or i64) in decimal */
  printInt: { result: VOID, acts: true, transfers: true },
  /** (i32), then a line break */
  printIntLine: { result: VOID, acts: true, transfers: true },
  /** (char) as one byte */
  printChar: { result: VOID, acts: true, transfers: true },
  /** (list of char) */
  printText: { result: VOID, acts: true, transfers: true },
  /** (f32 or f64) as C's `%f` */
  printFixed: { result: VOID, acts: true, transfers: true },

  /** One line without its ending; empty at the end of the input. */
  readLine: { result: STRING, acts: true, transfers: true },
  readText: { result: TEXT, acts: true, transfers: true },
  /** Skips white space, and tells whether the input has ended. */
  inputEnded: { result: BOOL, acts: true, transfers: true },
  /** The `scan` family skips white space and reads as `scanf` does. A missing or malformed value is an error. */
  scanI32: { result: I32, acts: true, transfers: true, fails: true },
  scanI64: { result: I64, acts: true, transfers: true, fails: true },
  scanF32: { result: F32, acts: true, transfers: true, fails: true },
  scanF64: { result: F64, acts: true, transfers: true, fails: true },
  scanChar: { result: CHAR, acts: true, transfers: true, fails: true },

  /** (i32) */
  formatInt: { result: STRING },
  /** (bool) as `true` or `false` */
  formatBool: { result: STRING },
  /** (f32) with the fewest digits that identify it, in Java's notation */
  formatF32: { result: STRING },
  /** (string) */
  parseI32: { result: I32, fails: true },
  parseF32: { result: F32, fails: true },
  parseBool: { result: BOOL },
  /** (string) as a new list of its UTF-8 bytes */
  text: { result: TEXT },
  /** (list of char, list of char) as a new list */
  concat: { result: TEXT, fails: true },
  /** The same, but it takes over the first list, which from then on may only be read. */
  append: { result: TEXT, fails: true },
  /** The same, but the first list must not be used again. */
  extend: { result: TEXT, fails: true },

  /** (i64) as the nearest f64 */
  toF64: { result: F64 },
  /** The next byte of the input, or 255 at its end. */
  readByte: { result: CHAR, acts: true, transfers: true },
  /** These are as in C's library, on f64s where they take or give fractions, and else on i64s, chars and text. */
  pow: { result: F64 },
  hypot: { result: F64 },
  round: { result: F64 },
  fmod: { result: F64 },
  fmin: { result: F64 },
  fmax: { result: F64 },
  lround: { result: I64 },
  labs: { result: I64 },
  atol: { result: I64 },
  atof: { result: F64 },
  rand: { result: I64, acts: true },
  srand: { result: VOID, acts: true },
  isalpha: { result: BOOL },
  isdigit: { result: BOOL },
  isalnum: { result: BOOL },
  isspace: { result: BOOL },
  isupper: { result: BOOL },
  islower: { result: BOOL },
  toupper: { result: CHAR },
  tolower: { result: CHAR },
  getchar: { result: I64, acts: true, transfers: true },
  putchar: { result: I64, acts: true, transfers: true },

  /** (list of char) an object that takes it over, to be appended to. Its type is the pass's. */
  builder: { result: VOID },
  /** (builder, list of char) appends */
  build: { result: VOID, acts: true, fails: true },
  /** (builder) its text; the builder must not be used again */
  built: { result: TEXT },
  /** (bool, i64, i64) the first int if the bool holds, and else the second */
  choose: { result: I64 },
  chooseInt32: { result: I32 },
  /** (i64, i64), or (i32, i32) */
  least: { result: I64 },
  leastInt32: { result: I32 },
  greatest: { result: I64 },
  greatestInt32: { result: I32 },
  /** (array of scalars) sets every element to zero, or (wide list, wide zero) */
  clear: { result: VOID, acts: true },
  /** (i64) whether it fits in 32 bits */
  isInt32: { result: BOOL },
  /** (list of i64) whether it holds any i64 */
  isPlain: { result: BOOL },
  /** (list of i64) the same list, in a form that holds any i64 */
  widened: { result: VOID, reforms: true },
  /** (list of i64) the same list, in 32 bits if it is short and its elements fit */
  packed: { result: VOID, reforms: true },
  /** (list, kept, length, fill, limit) takes the list over, and gives one of at least that length, filled after `kept` */
  stretch: { result: VOID, reforms: true, fails: true },
  /** (list, list) takes the first over, and gives one that starts with the elements of the second */
  load: { result: VOID, reforms: true },
  /** (list, length) a new list of its first elements */
  firstOf: { result: VOID, reforms: true },
  /** (bin, list) puts a list that nothing will use again into a list of spare ones */
  release: { result: VOID, acts: true },
  releaseRows: { result: VOID, acts: true },
  /** (bin, length), or (bin, height, width) whether the bin has such a list, which is then its last */
  hasSpare: { result: BOOL, acts: true },
  hasSpareRows: { result: BOOL, acts: true },
  /** (bin, fill) takes its last list out, and fills it. The type is the pass's. */
  spare: { result: VOID, acts: true },
  spareRows: { result: VOID, acts: true },
  /** (bin) the same, with what was left in it */
  spareAsItIs: { result: VOID, acts: true },
  /** (height, width, most rows, most cells) their product, with the checks of a new list of lists */
  cellCount: { result: I64, fails: true },
  /** (length, limit) the length, with the checks of a new list */
  length: { result: I64, fails: true },
  /** (index, length) the index, if it is below the length and not negative */
  index: { result: I64, fails: true },

  /** (i32 or i64) ends the program with this code, modulo 256 */
  exit: { result: VOID, acts: true },
  /** (string) fails because the function of this name has reached its end without a value */
  missingResult: { result: VOID, acts: true, fails: true },
  /** (i32, string) the depth plus one, or a stack overflow in the function of this name, whose calls became a loop */
  deeper: { result: I32, fails: true },
  /** (depth, site, deepest) notes a call and gives its depth, in a program that is run again to explain an error */
  noteCall: { result: I32, acts: true },
  /** (depth) notes that such a call has returned */
  noteReturn: { result: VOID, acts: true },
  /** Counts a step towards the limit. */
  step: { result: VOID, acts: true, fails: true },
} satisfies Record<string, IntrinsicInfo>;

/** Whether it takes over its first operand. */
export const appends = (name: IntrinsicName) => name === 'append' || name === 'extend';

export type IntrinsicName = keyof typeof TABLE | MathsName;
export const INTRINSICS: Readonly<Record<IntrinsicName, IntrinsicInfo>> = {
  ...TABLE,
  ...(Object.fromEntries(MATHS.map((name) => [name, { result: F64 }])) as Record<MathsName, { result: typeof F64 }>),
};
