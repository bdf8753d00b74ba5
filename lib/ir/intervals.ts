// Interval arithmetic on integers. Bounds are bigints, so nothing is ever rounded.
import type { ArithmeticOperator, Check } from './nodes.js';
import type { Type } from './types.js';

export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
}

export const INT32: Interval = { low: -(2n ** 31n), high: 2n ** 31n - 1n };
export const INT64: Interval = { low: -(2n ** 63n), high: 2n ** 63n - 1n };
/** The integers that a JavaScript number holds exactly. */
export const SAFE: Interval = { low: 1n - 2n ** 53n, high: 2n ** 53n - 1n };
const LENGTHS: Interval = { low: 0n, high: 2n ** 28n };
const BYTE: Interval = { low: 0n, high: 255n };
const BIT: Interval = { low: 0n, high: 1n };

export const min = (a: bigint, b: bigint) => (a < b ? a : b);
export const max = (a: bigint, b: bigint) => (a > b ? a : b);

export function point(value: bigint): Interval {
  return { low: value, high: value };
}

/** Whether range analysis follows values of this type. */
export function hasRange({ kind }: Type): boolean {
  return kind === 'i32' || kind === 'i64' || kind === 'char' || kind === 'list';
}

/** The range of a list is that of its length. */
export function rangeOfType({ kind }: Type): Interval {
  if (kind === 'list') return LENGTHS;
  return kind === 'i32' ? INT32 : kind === 'char' ? BYTE : kind === 'bool' ? BIT : INT64;
}

export function within(inner: Interval, outer: Interval): boolean {
  return inner === outer || (inner.low >= outer.low && inner.high <= outer.high);
}

export function isInt32Constant(node: { readonly kind: string; readonly value?: unknown }): boolean {
  return node.kind === 'constant' && Number(node.value) === (Number(node.value) | 0);
}

export function isPoint({ low, high }: Interval): boolean {
  return low === high;
}

export function join(a: Interval, b: Interval): Interval {
  return within(b, a) ? a : { low: min(a.low, b.low), high: max(a.high, b.high) };
}

/** The common part. Where there is none the code cannot run, and `a` does as well as anything. */
export function meet(a: Interval, b: Interval): Interval {
  return within(a, b) || a.low > b.high || b.low > a.high || b.low > b.high
    ? a
    : { low: max(a.low, b.low), high: min(a.high, b.high) };
}

/** Covers `wanted` by moving `old`'s bounds out to 0, -1 or the type's ends, so that repeating it soon ends. */
export function widen(old: Interval, wanted: Interval, type: Type): Interval {
  const { low, high } = rangeOfType(type);
  return {
    low: wanted.low >= old.low ? old.low : wanted.low >= -1n ? min(wanted.low, 0n) : low,
    high: wanted.high <= old.high ? old.high : high,
  };
}

/** The values that a check lets through, if they are one interval. */
export function allowedBy({ test, limit }: Check): Interval | undefined {
  if (test === 'divisor') return undefined;
  return { low: 0n, high: test === 'index' ? BigInt(limit - 1) : INT64.high };
}

export function passes(check: Check, range: Interval): boolean {
  const allowed = allowedBy(check);
  return allowed ? within(range, allowed) : range.low >= 1n || range.high <= -1n;
}

/** The range of an operation's result, or nothing if it may wrap in the type. */
export function operate(operator: ArithmeticOperator, a: Interval, b: Interval, type: Type): Interval | undefined {
  const result = unwrapped(operator, a, b);
  return result && within(result, rangeOfType(type)) ? result : undefined;
}

function unwrapped(operator: ArithmeticOperator, a: Interval, b: Interval): Interval | undefined {
  switch (operator) {
    case 'add':
      return { low: a.low + b.low, high: a.high + b.high };
    case 'subtract':
      return { low: a.low - b.high, high: a.high - b.low };
    case 'multiply':
      return spanOf(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
    case 'divide': {
      if (b.low < 0n) return { low: -magnitude(a), high: magnitude(a) };
      // A divisor of zero has failed its check.
      const [least, most] = [max(b.low, 1n), max(b.high, 1n)];
      return spanOf(a.low / least, a.low / most, a.high / least, a.high / most);
    }
    case 'remainder': {
      // A divisor's bound is the better one to go by, since it does not grow from one round of a loop to the next.
      const below = max(magnitude(b) - 1n, 0n);
      const largest = within(b, SAFE) ? below : min(below, magnitude(a));
      return { low: a.low < 0n ? -largest : 0n, high: a.high > 0n ? largest : 0n };
    }
    case 'and':
      if (a.low < 0n && b.low < 0n) return INT32;
      return { low: 0n, high: a.low < 0n ? b.high : b.low < 0n ? a.high : min(a.high, b.high) };
    case 'or':
    case 'xor':
      if (a.low < 0n || b.low < 0n) return INT32;
      return { low: 0n, high: 2n ** BigInt(32 - Math.clz32(Number(max(a.high, b.high)))) - 1n };
    case 'power':
      return undefined;
  }
}

function spanOf(a: bigint, b: bigint, c: bigint, d: bigint): Interval {
  return { low: min(min(a, b), min(c, d)), high: max(max(a, b), max(c, d)) };
}

export function magnitude({ low, high }: Interval): bigint {
  return max(-low, high);
}
