// Arithmetic on ranges of integers. Bounds are doubles, so one beyond ±2^53 is taken as infinite.
import type { Type } from './types.js';

export interface Interval {
  readonly low: number;
  readonly high: number;
}

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
/** A product or sum that is estimated within this is surely within 2^63. */
const NO_WRAP = 9e18;

export const ANYTHING: Interval = { low: -Infinity, high: Infinity };
export const INT32: Interval = { low: -(2 ** 31), high: 2 ** 31 - 1 };
export const SAFE: Interval = { low: -MAX_SAFE, high: MAX_SAFE };
const LENGTHS: Interval = { low: 0, high: 2 ** 28 };
const BYTE: Interval = { low: 0, high: 255 };
const BIT: Interval = { low: 0, high: 1 };

/**
 * The bound of a 64-bit counter: 2^50 and as many steps of one as a program can take. Another 2^50 of them would take
 * weeks, so a step of one leaves this bound as it is. It has a fraction so that no real value can be mistaken for it.
 */
const COUNTABLE = 2 ** 51 + 0.5;

export function point(value: number): Interval {
  return interval(value, value);
}

/** An interval from bounds that may have been rounded. */
export function interval(low: number, high: number): Interval {
  return {
    low: low < -MAX_SAFE ? -Infinity : Math.min(low, MAX_SAFE),
    high: high > MAX_SAFE ? Infinity : Math.max(high, -MAX_SAFE),
  };
}

/** The range of a list is that of its length. */
export function rangeOfType({ kind }: Type): Interval {
  if (kind === 'list') return LENGTHS;
  return kind === 'i32' ? INT32 : kind === 'char' ? BYTE : kind === 'bool' ? BIT : ANYTHING;
}

export function within(inner: Interval, outer: Interval): boolean {
  return inner.low >= outer.low && inner.high <= outer.high;
}

export function isInt32Constant(node: { readonly kind: string; readonly value?: unknown }): boolean {
  return node.kind === 'constant' && within(point(Number(node.value)), INT32);
}

export function isPoint({ low, high }: Interval): boolean {
  return low === high && Number.isInteger(low);
}

export function join(a: Interval, b: Interval): Interval {
  return within(b, a) ? a : { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

/** The common part. Where there is none the code cannot run, and `a` does as well as anything. */
export function meet(a: Interval, b: Interval): Interval {
  const low = Math.max(a.low, b.low);
  const high = Math.min(a.high, b.high);
  return low > high || within(a, b) ? a : { low, high };
}

/** Covers `wanted` by moving `old`'s bounds out to one of a few stops, so that repeating it soon ends. */
export function widen(old: Interval, wanted: Interval, type: Type): Interval {
  const { low, high } = rangeOfType(type);
  const lows = type.kind === 'i64' ? [0, -1, -COUNTABLE] : [0, -1];
  const stop = (stops: number[], fits: (stop: number) => boolean) => stops.find(fits);
  const reach = (bound: number) => Math.abs(bound) <= (Number.isInteger(bound) ? 2 ** 50 : COUNTABLE);
  return {
    low: wanted.low >= old.low ? old.low : (stop(lows, (at) => at <= wanted.low && reach(wanted.low)) ?? low),
    high: wanted.high <= old.high ? old.high : type.kind === 'i64' && reach(wanted.high) ? COUNTABLE : high,
  };
}

/** The values that a check lets through, if they are one interval. */
export function allowedBy({ test, limit }: { test: string; limit: number }): Interval | undefined {
  if (test === 'divisor') return undefined;
  return { low: 0, high: test === 'index' ? limit - 1 : Infinity };
}

export function passes(check: { test: string; limit: number }, range: Interval): boolean {
  const allowed = allowedBy(check);
  return allowed ? within(range, allowed) : range.low >= 1 || range.high <= -1;
}

/** The range of an operation's result, or nothing if it may wrap in the type. */
export function operate(operator: string, a: Interval, b: Interval, type: Type): Interval | undefined {
  const { low, high } = unbounded(operator, a, b);
  const limits = type.kind === 'i64' ? { low: -NO_WRAP, high: NO_WRAP } : rangeOfType(type);
  if (low >= limits.low && high <= limits.high) return interval(low, high);
  if (type.kind === 'i64' && (operator === 'add' || operator === 'subtract')) {
    // Whatever a value is, moving it away from one end of the type cannot take it past that end.
    const up = operator === 'add' ? b : { low: -b.high, high: -b.low };
    const staysBelow = high <= NO_WRAP || up.high <= 0 || a.high < 0;
    if (staysBelow && (low >= -NO_WRAP || up.low >= 0 || a.low >= 0)) return interval(low, high);
  }
  // These two shrink their operand, but for the one case of the least value divided by -1.
  const shrinks = operator === 'remainder' || (operator === 'divide' && b.low >= 0);
  return shrinks ? meet(rangeOfType(type), interval(low, high)) : undefined;
}

function unbounded(operator: string, a: Interval, b: Interval): Interval {
  switch (operator) {
    case 'add':
      return add(a, b);
    case 'subtract':
      return add(a, { low: -b.high, high: -b.low });
    case 'multiply':
      return corners(a, b, (x, y) => (x === 0 || y === 0 ? 0 : x * y));
    case 'divide':
      return divide(a, b);
    case 'remainder': {
      // A divisor's bound is the better one to go by, since it does not grow from one round of a loop to the next.
      const largest = Math.min(Math.max(magnitude(b) - 1, 0), within(b, SAFE) ? Infinity : magnitude(a));
      return { low: a.low < 0 ? -largest : 0, high: a.high > 0 ? largest : 0 };
    }
    case 'and':
      if (a.low < 0 && b.low < 0) return INT32;
      return { low: 0, high: Math.min(a.low < 0 ? Infinity : a.high, b.low < 0 ? Infinity : b.high) };
    case 'or':
    case 'xor':
      return a.low < 0 || b.low < 0 ? INT32 : { low: 0, high: 2 ** (32 - Math.clz32(Math.max(a.high, b.high))) - 1 };
    default:
      return ANYTHING;
  }
}

function add(a: Interval, b: Interval): Interval {
  const isStep = b.low >= -1 && b.high <= 1;
  return {
    low: isStep && a.low === -COUNTABLE ? a.low : a.low + b.low,
    high: isStep && a.high === COUNTABLE ? a.high : a.high + b.high,
  };
}

function divide(a: Interval, b: Interval): Interval {
  if (b.low < 0) return { low: -magnitude(a), high: magnitude(a) };
  // A 64-bit value whose bound is unknown is still within 2^63, which a large divisor brings into view.
  const dividend = { low: Math.max(a.low, -(2 ** 63)), high: Math.min(a.high, 2 ** 63) };
  const slack = within(a, SAFE) ? 0 : 2;
  const { low, high } = corners(dividend, { low: Math.max(b.low, 1), high: Math.max(b.high, 1) }, (x, y) =>
    Math.trunc(x / y),
  );
  return {
    low: low < 0 ? low - slack : Math.max(low - slack, 0),
    high: high > 0 ? high + slack : Math.min(high + slack, 0),
  };
}

function corners(a: Interval, b: Interval, apply: (x: number, y: number) => number): Interval {
  const values = [apply(a.low, b.low), apply(a.low, b.high), apply(a.high, b.low), apply(a.high, b.high)];
  return { low: Math.min(...values), high: Math.max(...values) };
}

function magnitude({ low, high }: Interval): number {
  return Math.max(-low, high);
}

/** Whether range analysis follows values of this type. */
export function hasRange({ kind }: Type): boolean {
  return kind === 'i32' || kind === 'i64' || kind === 'char' || kind === 'list';
}
