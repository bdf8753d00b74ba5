import * as b from '../../../ir/build.js';
import type { Assign, Expression, Func, Loop, Variable } from '../../../ir/nodes.js';
import { isAggregate, isInteger } from '../../../ir/types.js';
import type { Usage } from '../../analysis/usage.js';

/** With a step and a bound within this, a counter cannot wrap. */
const NO_WRAP = 2 ** 30 - 1;

/** What a loop's calls may do. */
export interface Callees {
  mayAssign(func: Func, global: Variable): boolean;
  /** Whether it may put another array anywhere. */
  mayReplace(func: Func): boolean;
}

/** Whether the code itself, or a host that it calls, may put another array anywhere. */
export function replacesArrays({ callsHost, assignments }: Usage): boolean {
  return callsHost || assignments.some(({ type }) => isAggregate(type));
}

/** What stays the same through a loop. */
export class Invariants {
  /** Whether every array stays where it is, so that a path through fields and elements keeps leading to the same one. */
  readonly keepsPaths: boolean;

  constructor(
    readonly usage: Usage,
    private readonly callees: Callees,
  ) {
    this.keepsPaths = !replacesArrays(usage) && ![...usage.callees].some(callees.mayReplace);
  }

  holds(variable: Variable): boolean {
    return !this.usage.assigned.has(variable) && !this.usage.declared.includes(variable) && !this.callsAssign(variable);
  }

  callsAssign(variable: Variable): boolean {
    if (variable.storage !== 'global') return false;
    return this.usage.callsHost || [...this.usage.callees].some((func) => this.callees.mayAssign(func, variable));
  }

  /**
   * The integer expression as it may be evaluated ahead of the loop, if it is invariant and cannot fail. What was
   * proven of it inside the loop is dropped.
   */
  ahead(node: Expression): Expression | undefined {
    if (node.kind === 'constant') return node;
    if (node.kind === 'read') return this.holds(node.variable) ? node : undefined;
    if (node.kind === 'length')
      return node.operand.kind === 'read' && this.holds(node.operand.variable) ? node : undefined;
    if (node.kind !== 'arithmetic' || !['add', 'subtract', 'multiply'].includes(node.operator)) return undefined;
    const left = this.ahead(node.left);
    const right = left && this.ahead(node.right);
    return left && right && b.arithmetic(node.operator, left, right, 0);
  }
}

/** A loop whose counter goes one way, from where it stands to a bound. */
export interface Counting {
  readonly counter: Variable;
  readonly rising: boolean;
  readonly bound: Expression;
  /** Whether the counter stops one short of the bound. */
  readonly strict: boolean;
  /** What must hold ahead of the loop for all this to be true. */
  readonly conditions: readonly Expression[];
}

/** Recognises `counter < bound` or its kin as the first condition, and one update, which is the last thing in a round. */
export function countingOf(loop: Loop, invariants: Invariants): Counting | undefined {
  let test = loop.before;
  while (test?.kind === 'logical' && test.operator === '&&') test = test.left;
  if (test?.kind !== 'compare' || test.left.kind !== 'read' || !isInteger(test.left.type)) return undefined;
  if (test.operator === '==' || test.operator === '!=') return undefined;
  const { variable: counter, type } = test.left;
  const bound = invariants.ahead(test.right);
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
  return { counter, rising, bound, strict: test.operator === '<' || test.operator === '>', conditions };
}

function soleUpdate(loop: Loop, counter: Variable, { assignments }: Usage): Assign | undefined {
  const updates = assignments.filter(({ target }) => target.kind === 'read' && target.variable === counter);
  const last = loop.body.at(-1);
  const isLast = updates[0] === loop.step || (last?.kind === 'evaluate' && last.value === updates[0]);
  return updates.length === 1 && isLast ? updates[0] : undefined;
}
