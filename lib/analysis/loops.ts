// Loops: their invariants, their induction variables and their trip counts.
import * as b from '../ir/build.js';
import type { Assign, Expression, Func, Loop, Variable } from '../ir/nodes.js';
import { isRead, sameValue } from '../ir/places.js';
import { isRingOperation } from '../ir/terms.js';
import { contains, mapOperands } from '../ir/traverse.js';
import { isInteger } from '../ir/types.js';
import type { Effects } from './effects.js';
import { isAround, type Paths, pathOf } from './paths.js';
import type { Ranges } from './ranges/found.js';
import type { Usage } from './usage.js';

/** With a step and a bound within this, a counter cannot wrap. */
const NO_WRAP = 2 ** 30 - 1;

/** An assignment `variable = variable ± amount`. */
export interface Increment {
  readonly variable: Variable;
  readonly sign: 1 | -1;
  readonly amount: Expression;
  /** What it adds, if that is a constant. */
  readonly stride: bigint | undefined;
}

export function incrementOf({ target, value }: Assign): Increment | undefined {
  if (target.kind !== 'read' || value.kind !== 'arithmetic' || !isInteger(value.type)) return undefined;
  const [{ variable }, { operator, left, right }] = [target, value];
  const amount = isRead(left, variable) ? right : operator === 'add' && isRead(right, variable) ? left : undefined;
  if (!amount || (operator !== 'add' && operator !== 'subtract')) return undefined;
  const sign = operator === 'add' ? 1 : -1;
  return {
    variable,
    sign,
    amount,
    stride: amount.kind === 'constant' ? BigInt(amount.value) * BigInt(sign) : undefined,
  };
}

/** The assignment that ends each round. */
function updateOf({ step, body }: Loop): Assign | undefined {
  const last = body.at(-1);
  const update = step ?? (last?.kind === 'evaluate' ? last.value : undefined);
  return update?.kind === 'assign' ? update : undefined;
}

/** An estimate of the most rounds: as many as the counter has values where it is stepped, or bits where it is divided. */
export function tripCount(loop: Loop, ranges: Ranges): number {
  const update = updateOf(loop);
  if (!loop.before || update?.value.kind !== 'arithmetic' || update.target.kind !== 'read') return Infinity;
  const { operator, left, right } = update.value;
  if (!sameValue(left, update.target) || !contains(loop.before, (node) => sameValue(node, left))) return Infinity;
  if (operator === 'divide' && right.kind === 'constant' && Number(right.value) > 1) return 64;
  return incrementOf(update) ? Number(ranges.of(left).high - ranges.of(left).low) + 1 : Infinity;
}

/** A loop's induction variable: a counter that goes one way, from where it stands to a bound. */
export interface Induction extends Increment {
  /** The counter's one assignment in the loop. */
  readonly update: Assign;
  readonly rising: boolean;
  readonly bound: Expression;
  /** Whether the counter stops one short of the bound. */
  readonly strict: boolean;
}

/** What must hold ahead of the loop for the counter to go towards its bound, and not to wrap. */
export function conditionsOf({ sign, amount, stride, rising, bound, strict }: Induction): Expression[] {
  if (strict && stride === (rising ? 1n : -1n)) return [];
  const number = (value: number) => b.number(amount.type, value);
  const within = (value: Expression, up: boolean) =>
    b.compare(up ? '<=' : '>=', value, number(up ? NO_WRAP : -NO_WRAP));
  const positive = rising === sign > 0;
  return [b.compare(positive ? '>' : '<', amount, number(0)), within(amount, positive), within(bound, rising)];
}

/** What stays the same through a loop, and what changes by steps. */
export class LoopFacts {
  readonly usage: Usage;
  private readonly stores: Paths;
  private readonly values = new Map<Variable, Expression>();

  constructor(
    readonly loop: Loop,
    private readonly func: Func,
    private readonly effects: Effects,
  ) {
    this.usage = effects.graph.usageOf(loop);
    this.stores = effects.during(this.usage);
    for (const { variable, value } of this.usage.declared) this.values.set(variable, value);
  }

  isInvariant(variable: Variable): boolean {
    return !this.values.has(variable) && !this.stores.assigns(variable);
  }

  /** Whether the loop replaces nothing on the way to the place, whatever its indices are. */
  keeps(place: Expression): boolean {
    const path = pathOf(place);
    return !!path && this.isInvariant(path.root) && !this.effects.reaches(this.stores, isAround, path, this.func);
  }

  /**
   * The integer as it may be evaluated ahead of the loop, if it is invariant and cannot fail. It is built anew, from
   * operations that are right for any operands, since the tests that it stood under do not move with it.
   */
  hoisted(node: Expression): Expression | undefined {
    if (node.kind === 'constant') return node;
    if (node.kind === 'read') return this.isInvariant(node.variable) ? b.read(node.variable) : undefined;
    if (node.kind === 'length') {
      const list = node.operand.kind === 'read' && this.hoisted(node.operand);
      return list ? b.length(list, node.type) : undefined;
    }
    if (!isRingOperation(node)) return undefined;
    const left = this.hoisted(node.left);
    const right = left && this.hoisted(node.right);
    return left && right && b.arithmetic(node.operator, left, right, 0);
  }

  /** The expression with the values of the loop's own constants for their names. It is the same if nothing in it changes meanwhile. */
  expanded(node: Expression): Expression {
    if (node.kind === 'arithmetic') return mapOperands(node, (operand) => this.expanded(operand));
    const value = node.kind === 'read' && !this.usage.assigned.has(node.variable) && this.values.get(node.variable);
    return value && (value.kind === 'arithmetic' || value.kind === 'read') ? value : node;
  }

  /**
   * Recognises `counter < bound` or its kin as the first condition, and one update, which is the last thing in a round.
   * `hoist` gives the bound as it may be evaluated ahead of the loop.
   */
  induction(
    hoist: (bound: Expression) => Expression | undefined = (bound) => this.hoisted(bound),
  ): Induction | undefined {
    let test = this.loop.before;
    while (test?.kind === 'logical' && test.operator === '&&') test = test.left;
    const update = updateOf(this.loop);
    const increment = update && incrementOf(update);
    if (!increment || test?.kind !== 'compare' || test.operator === '==' || test.operator === '!=') return undefined;
    const { variable } = increment;
    if (!isRead(test.left, variable) || variable.type.kind === 'char') return undefined;
    const updates = this.usage.assignments.filter(({ target }) => isRead(target, variable));
    const callsAssign =
      variable.storage === 'global' &&
      (this.usage.callsHost || [...this.usage.callees].some((func) => this.effects.of(func).assigns(variable)));
    const amount = updates.length === 1 && !callsAssign && this.hoisted(increment.amount);
    const bound = amount && hoist(test.right);
    if (!bound) return undefined;
    return {
      ...increment,
      amount,
      update,
      bound,
      rising: test.operator[0] === '<',
      strict: test.operator.length === 1,
    };
  }
}
