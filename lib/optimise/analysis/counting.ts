import * as b from '../../ir/build.js';
import type { Arithmetic, Assign, Expression, Loop, Variable } from '../../ir/nodes.js';
import { isInteger } from '../../ir/types.js';
import type { Invariants } from './invariants.js';
import type { Usage } from './usage.js';

/** With a step and a bound within this, a counter cannot wrap. */
const NO_WRAP = 2 ** 30 - 1;

/** A loop whose counter goes one way, from where it stands to a bound. */
export interface Counting {
  readonly counter: Variable;
  readonly rising: boolean;
  readonly bound: Expression;
  /** Whether the counter stops one short of the bound. */
  readonly strict: boolean;
  /** The counter's new value, and what that adds or subtracts. */
  readonly update: Arithmetic;
  readonly step: Expression;
  /** What must hold ahead of the loop for all this to be true. */
  readonly conditions: readonly Expression[];
}

/**
 * Recognises `counter < bound` or its kin as the first condition, and one update, which is the last thing in a round.
 * `ahead` gives the bound as it may be evaluated ahead of the loop.
 */
export function countingOf(
  loop: Loop,
  invariants: Invariants,
  ahead = (node: Expression) => invariants.ahead(node),
): Counting | undefined {
  let test = loop.before;
  while (test?.kind === 'logical' && test.operator === '&&') test = test.left;
  if (test?.kind !== 'compare' || test.left.kind !== 'read' || !isInteger(test.left.type)) return undefined;
  if (test.operator === '==' || test.operator === '!=') return undefined;
  const { variable: counter, type } = test.left;
  const bound = ahead(test.right);
  const update = soleUpdate(loop, counter, invariants.usage);
  if (!bound || update?.value.kind !== 'arithmetic' || invariants.callsAssign(counter)) return undefined;
  const { operator, left, right, exact } = update.value;
  const isCounter = (node: Expression) => node.kind === 'read' && node.variable === counter;
  const other = isCounter(left) ? right : operator === 'add' && isCounter(right) ? left : undefined;
  const step = other && (operator === 'add' || operator === 'subtract') ? invariants.ahead(other) : undefined;
  if (!step) return undefined;
  const rising = test.operator === '<' || test.operator === '<=';
  const number = (value: number) => b.number(type, value);
  const positive = rising === (operator === 'add');
  const conditions = [b.compare(positive ? '>' : '<', step, number(0))];
  if (!exact) {
    conditions.push(b.compare(positive ? '<=' : '>=', step, number(positive ? NO_WRAP : -NO_WRAP)));
    conditions.push(b.compare(rising ? '<=' : '>=', bound, number(rising ? NO_WRAP : -NO_WRAP)));
  }
  const strict = test.operator === '<' || test.operator === '>';
  return { counter, rising, bound, strict, update: update.value, step, conditions };
}

function soleUpdate(loop: Loop, counter: Variable, { assignments }: Usage): Assign | undefined {
  const updates = assignments.filter(({ target }) => target.kind === 'read' && target.variable === counter);
  const last = loop.body.at(-1);
  const isLast = updates[0] === loop.step || (last?.kind === 'evaluate' && last.value === updates[0]);
  return updates.length === 1 && isLast ? updates[0] : undefined;
}
