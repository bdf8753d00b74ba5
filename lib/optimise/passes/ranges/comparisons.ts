// What the outcome of a comparison says about the variables in it.
import { MIRRORED, OPPOSITES } from '../../../ir/build.js';
import { INT32, type Interval, interval, within } from '../../../ir/intervals.js';
import type { Comparator, Expression } from '../../../ir/nodes.js';
import type { Fact } from './environment.js';

export interface Ranged {
  readonly node: Expression;
  readonly range: Interval;
  /** Of a 64-bit sum or product of numbers that are not negative: roughly its greatest value, also beyond 2^53. */
  readonly ceiling?: number | undefined;
}

const DECIDABLE = { low: -(2 ** 52), high: 2 ** 52 };

/** The facts that hold where `left operator right` does. */
export function factsOf(operator: Comparator, left: Ranged, right: Ranged): Fact[] {
  return [
    ...about(left.node, satisfying(operator, left.range, right.range)),
    ...about(right.node, satisfying(MIRRORED[operator], right.range, left.range)),
  ];
}

/** The fact that an expression's lying in a range gives, if it is a variable or one plus or minus a constant. */
export function about(node: Expression, range: Interval): Fact[] {
  if (node.kind === 'read') return [[node.variable, range]];
  if (node.kind !== 'arithmetic' || node.right.kind !== 'constant') return [];
  // A 64-bit sum that is near zero has not wrapped, unless the constant is far from it.
  const isNear = node.type.kind === 'i64' && within(range, INT32) && Math.abs(Number(node.right.value)) <= INT32.high;
  if (!node.exact && !isNear) return [];
  if (node.operator !== 'add' && node.operator !== 'subtract') return [];
  const offset = Number(node.right.value) * (node.operator === 'add' ? 1 : -1);
  return about(node.left, interval(range.low - offset, range.high - offset));
}

/** The outcome of a comparison, if the ranges of its operands decide it. */
export function outcomeOf(operator: Comparator, left: Interval, right: Interval): boolean | undefined {
  const cannot = (test: Comparator) => {
    const allowed = satisfying(test, left, right);
    return allowed.low > left.high || allowed.high < left.low;
  };
  // A bound at the edge of what is exact may stand for any number beyond it.
  if (!within(left, DECIDABLE) || !within(right, DECIDABLE)) return undefined;
  return cannot(operator) ? false : cannot(OPPOSITES[operator]) ? true : undefined;
}

function satisfying(operator: Comparator, own: Interval, other: Interval): Interval {
  switch (operator) {
    case '==':
      return other;
    case '<':
      return interval(-Infinity, other.high - 1);
    case '<=':
      return interval(-Infinity, other.high);
    case '>':
      return interval(other.low + 1, Infinity);
    case '>=':
      return interval(other.low, Infinity);
    case '!=':
      if (other.low !== other.high) return own;
      return interval(own.low === other.low ? own.low + 1 : own.low, own.high === other.low ? own.high - 1 : own.high);
  }
}
