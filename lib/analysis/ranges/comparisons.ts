// What the outcome of a comparison says about its operands.
import * as b from '../../ir/build.js';
import { type Interval, isPoint, rangeOfType, within } from '../../ir/intervals.js';
import type { Comparator, Expression } from '../../ir/nodes.js';
import { offsetOf } from '../../ir/terms.js';
import type { Fact } from './environment.js';

/** The values of `own` for which `own operator other` can hold. */
export function satisfying(operator: Comparator, own: Interval, other: Interval): Interval {
  switch (operator) {
    case '==':
      return other;
    case '<':
      return { low: own.low, high: other.high - 1n };
    case '<=':
      return { low: own.low, high: other.high };
    case '>':
      return { low: other.low + 1n, high: own.high };
    case '>=':
      return { low: other.low, high: own.high };
    case '!=':
      if (!isPoint(other)) return own;
      return {
        low: own.low === other.low ? own.low + 1n : own.low,
        high: own.high === other.low ? own.high - 1n : own.high,
      };
  }
}

/** The outcome of a comparison, if the ranges of its operands decide it. */
export function outcomeOf(operator: Comparator, left: Interval, right: Interval): boolean | undefined {
  const cannot = (test: Comparator) => {
    const { low, high } = satisfying(test, left, right);
    return low > left.high || high < left.low;
  };
  return cannot(operator) ? false : cannot(b.OPPOSITES[operator]) ? true : undefined;
}

/** What an expression's lying in a range shows, if it is a variable, a list's length, or one of those plus a constant. */
export function factsAbout(node: Expression, range: Interval): Fact[] {
  const { base, offset } = offsetOf(node);
  const shifted = offset === 0n ? range : { low: range.low - offset, high: range.high - offset };
  const subject = base.kind === 'length' ? base.operand : base;
  // If the shifted range is within the type, no other value could have wrapped into `range`.
  return subject.kind === 'read' && within(shifted, rangeOfType(node.type)) ? [[subject.variable, shifted]] : [];
}
