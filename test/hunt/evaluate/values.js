// Values and what can be done with them. Ints, chars and bools are bigints, floats are numbers, and everything else is
// an array of its parts: a string, of its bytes.
import { BOOL, CHAR, FLOAT, INT, STRING } from '#lib/dialect/tree.js';
import { power, single, truncate, wrap } from './numbers.js';

/** Thrown when the program ends, by its own will or with a run-time error. */
export class Ending {
  constructor(exitCode, error) {
    this.exitCode = exitCode;
    this.error = error;
  }
}

export function fail(code) {
  throw new Ending(70, code);
}

export function exit(code) {
  throw new Ending(Number(((code % 256n) + 256n) % 256n));
}

export const bytesOf = (string) => [...Buffer.from(string)].map(BigInt);
export const isTrue = (value) => value !== 0n && value !== 0;
export const fromBoolean = (truth) => (truth ? 1n : 0n);
export const copy = (value) => (Array.isArray(value) ? value.map(copy) : value);

/** Gives an aggregate new contents while it and its parts stay where they are, as a method may be running on one. */
export function overwrite(old, next) {
  if (!Array.isArray(old)) return next;
  for (const [position, part] of next.entries()) old[position] = overwrite(old[position], part);
  old.length = next.length;
  return old;
}

function equal(a, b) {
  if (!Array.isArray(a)) return a === b;
  return a.length === b.length && a.every((part, position) => equal(part, b[position]));
}

const COMPARISONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': equal,
  '!=': (a, b) => !equal(a, b),
};

const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? fail('division-by-zero') : a / b),
  '%': (a, b) => (b === 0n ? fail('division-by-zero') : a % b),
  '**': (a, b, bits) => (b < 0n ? fail('negative-exponent') : power(a, b, bits)),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

/** As in C. Languages without implicit conversions only ever ask for the type that a value has. */
export function coerce(dialect, value, type) {
  if (type === FLOAT) return dialect.floatBits === 32 ? single(Number(value)) : Number(value);
  if (type === BOOL) return fromBoolean(isTrue(value));
  if (type === CHAR) return coerce(dialect, value, INT) & 255n;
  if (type === INT) return typeof value === 'number' ? truncate(value, dialect.intBits) : wrap(value, dialect.intBits);
  return value;
}

export function operate(dialect, left, operator, right) {
  const floating = operator !== '%' && (typeof left === 'number' || typeof right === 'number');
  const type = Array.isArray(left) ? STRING : floating ? FLOAT : INT;
  const [a, b] = [coerce(dialect, left, type), coerce(dialect, right, type)];
  if (operator in COMPARISONS) return fromBoolean(COMPARISONS[operator](a, b));
  return coerce(dialect, ARITHMETIC[operator](a, b, dialect.intBits), type);
}
