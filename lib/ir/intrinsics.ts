import { BOOL, CHAR, elementOf, F32, F64, I32, I64, type ScalarKind, STRING, TEXT, type Type, VOID } from './types.js';

/** What an operand must be. `int` is any integer that is not wide, `text` any list of chars, and `same` of the result's type. */
export type OperandKind = ScalarKind | 'int' | 'float' | 'text' | 'indexed' | 'same';

export interface IntrinsicInfo {
  takes: readonly OperandKind[];
  /** A type, that of its operands that are marked `same`, or that of its first operand's elements. A text has any layout. */
  result: Type | 'same' | 'element';
  /** It reads, writes or ends the program, so it can be neither dropped nor moved. */
  acts?: true;
  /** It is input or output, which in a module is a call to the host. */
  transfers?: true;
  /** It takes input from the next byte on, or from the next that is no white space, and never past the end of that line. */
  reads?: 'byte' | 'word';
  /** It can raise a run-time error, so it is told its place in the source. */
  fails?: true;
  /** It stores to its first operand's `elements`, or takes over that operand's `storage` for its result. */
  changes?: 'elements' | 'storage';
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

const pure = (result: IntrinsicInfo['result'], ...takes: OperandKind[]): IntrinsicInfo => ({ result, takes });
const acts = (result: Type | 'same', ...takes: OperandKind[]): IntrinsicInfo => ({ result, takes, acts: true });
const transfers = (result: Type, ...takes: OperandKind[]): IntrinsicInfo => ({
  ...acts(result, ...takes),
  transfers: true,
});
const reads = (from: 'byte' | 'word', result: Type): IntrinsicInfo => ({ ...transfers(result), reads: from });
const fallible = (info: IntrinsicInfo): IntrinsicInfo => ({ ...info, fails: true });

/** The operations that runtime-js provides, each as `$name`. None keeps or changes an argument, unless it says so. */
const TABLE = {
  print: transfers(VOID, 'string'),
  printLine: transfers(VOID, 'string'),
  /** In decimal. */
  printInt: transfers(VOID, 'int'),
  /** As one byte. */
  printChar: transfers(VOID, 'char'),
  printText: transfers(VOID, 'text'),
  /** As C's `%f`. */
  printFixed: transfers(VOID, 'float'),

  /** One line without its ending; empty at the end of the input. */
  readLine: fallible(reads('byte', STRING)),
  readText: reads('byte', TEXT),
  /** The next byte of the input, or 255 at its end. */
  readByte: reads('byte', CHAR),
  /** Skips white space, and tells whether the input has ended. */
  inputEnded: reads('word', BOOL),
  /** The `scan` family skips white space and reads as `scanf` does. A missing or malformed value is an error. */
  scanI32: fallible(reads('word', I32)),
  scanI64: fallible(reads('word', I64)),
  scanF32: fallible(reads('word', F32)),
  scanF64: fallible(reads('word', F64)),
  scanChar: fallible(reads('word', CHAR)),

  formatInt: pure(STRING, 'i32'),
  /** As `true` or `false`. */
  formatBool: pure(STRING, 'bool'),
  /** With the fewest digits that identify it, in Java's notation. */
  formatF32: pure(STRING, 'f32'),
  parseI32: fallible(pure(I32, 'string')),
  parseF32: fallible(pure(F32, 'string')),
  parseBool: pure(BOOL, 'string'),
  /** A new list of the string's UTF-8 bytes. */
  text: pure(TEXT, 'string'),
  /** A new list. */
  concat: fallible(pure(TEXT, 'text', 'text')),
  /** The same, but it takes over the first list, which from then on may only be read. */
  append: { ...fallible(pure('same', 'same', 'text')), changes: 'storage' },
  /** The same, but the first list must not be used again. */
  extend: { ...fallible(pure('same', 'same', 'text')), changes: 'storage' },

  /** The nearest f64. */
  toF64: pure(F64, 'i64'),
  /** These are as in C's library. */
  pow: pure(F64, 'f64', 'f64'),
  hypot: pure(F64, 'f64', 'f64'),
  round: pure(F64, 'f64'),
  fmod: pure(F64, 'f64', 'f64'),
  fmin: pure(F64, 'f64', 'f64'),
  fmax: pure(F64, 'f64', 'f64'),
  lround: pure(I64, 'f64'),
  labs: pure(I64, 'i64'),
  atol: pure(I64, 'text'),
  atof: pure(F64, 'text'),
  rand: acts(I64),
  srand: acts(VOID, 'i64'),
  isalpha: pure(BOOL, 'char'),
  isdigit: pure(BOOL, 'char'),
  isalnum: pure(BOOL, 'char'),
  isspace: pure(BOOL, 'char'),
  isupper: pure(BOOL, 'char'),
  islower: pure(BOOL, 'char'),
  toupper: pure(CHAR, 'char'),
  tolower: pure(CHAR, 'char'),
  getchar: reads('byte', I64),
  putchar: transfers(I64, 'int'),

  /** The first int if the bool holds, and else the second. These three take no branch. */
  choose: pure('same', 'bool', 'same', 'same'),
  least: pure('same', 'same', 'same'),
  greatest: pure('same', 'same', 'same'),
  /** Sets every element to zero. */
  clear: { ...acts(VOID, 'indexed'), changes: 'elements' },
  /** The list's row at this index. If there is none, it gives something that must not be used. */
  peek: pure('element', 'indexed', 'int'),
  /** Whether the int fits in 32 bits. */
  isInt32: pure(BOOL, 'i64'),
  /** Whether a list that widens has done so, and holds any int. */
  isPlain: pure(BOOL, 'indexed'),
  /** The same list as a plain array. */
  widened: { ...pure('same', 'same'), changes: 'storage' },
  /** The same adaptive list of ints, as a typed array if it is short and its elements fit. */
  packed: pure('same', 'same'),

  /** Ends the program with this code, modulo 256. */
  exit: acts(VOID, 'int'),
  /** Fails because the function of this name has reached its end without a value. */
  missingResult: fallible(acts(VOID, 'string')),
  /** The depth plus one, or a stack overflow in the function of this name, whose calls became a loop. */
  deeper: fallible(pure(I32, 'i32', 'string')),
  /** (depth, site, deepest) notes a call and gives its depth, in a program that is run again to explain an error. */
  noteCall: acts(I32, 'i32', 'i32', 'i32'),
  /** (depth) notes that such a call has returned. */
  noteReturn: acts(VOID, 'i32'),
  /** Counts a step towards the limit. */
  step: fallible(acts(VOID)),

  /** These are for audited code, and give their first operand. runtime-js/values/audit.js says what each asserts. */
  auditRange: acts('same', 'same', 'i64', 'i64'),
  auditIndex: acts('same', 'same', 'indexed'),
  auditHandover: acts('same', 'same'),
  auditLook: acts('same', 'same'),
  auditRead: acts('same', 'same'),
  auditWrite: acts('same', 'same'),
  auditReuse: acts('same', 'same'),
  auditSame: acts('same', 'same', 'same'),
} satisfies Record<string, IntrinsicInfo>;

export type IntrinsicName = keyof typeof TABLE | MathsName;

const maths = MATHS.map((name) => [name, name === 'atan2' ? pure(F64, 'f64', 'f64') : pure(F64, 'f64')]);
export const INTRINSICS: Readonly<Record<IntrinsicName, IntrinsicInfo>> = { ...TABLE, ...Object.fromEntries(maths) };

export function resultOf(name: IntrinsicName, operands: readonly { readonly type: Type }[]): Type {
  const { result, takes } = INTRINSICS[name];
  if (typeof result !== 'string') return result;
  const type = operands[Math.max(takes.indexOf('same'), 0)]?.type ?? VOID;
  return result === 'same' ? type : elementOf(type);
}
