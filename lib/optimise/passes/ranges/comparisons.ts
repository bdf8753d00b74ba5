// What the outcome of a comparison says about the variables in it.
import { type Interval, interval } from '../../../ir/intervals.js';
import type { Comparator, Expression } from '../../../ir/nodes.js';
import type { Fact } from './environment.js';

export interface Ranged {
  readonly node: Expression;
  readonly range: Interval;
}

const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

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
  if (node.kind !== 'arithmetic' || !node.exact || node.right.kind !== 'constant') return [];
  if (node.operator !== 'add' && node.operator !== 'subtract') return [];
  const offset = Number(node.right.value) * (node.operator === 'add' ? 1 : -1);
  return about(node.left, interval(range.low - offset, range.high - offset));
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
