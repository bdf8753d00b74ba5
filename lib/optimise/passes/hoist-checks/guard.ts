import * as b from '../../../ir/build.js';
import { ANYTHING, INT32, type Interval, within } from '../../../ir/intervals.js';
import type { Arithmetic, Expression, Variable } from '../../../ir/nodes.js';
import { sameValue } from '../../../ir/places.js';
import { walk } from '../../../ir/traverse.js';
import type { Type } from '../../../ir/types.js';
import type { Counting } from '../../analysis/counting.js';
import type { Invariants } from '../../analysis/invariants.js';

/** An offset beyond this is left to the general test, so that adding it to a length cannot wrap. */
const LARGEST_OFFSET = 2 ** 20;

/** Collects the conditions, to be tested ahead of a loop, under which indices in it stay in range. */
export class Guard {
  private readonly conditions = new Map<string, Expression>();
  private readonly numbers = new Map<Variable, number>();
  private impossible = false;

  constructor(
    private readonly invariants: Invariants,
    private readonly counting: Counting | undefined,
  ) {}

  /** All the conditions, or nothing if there are none or they can never hold. */
  test(): Expression | undefined {
    const [first, ...rest] = this.conditions.values();
    return first && !this.impossible ? rest.reduce((all, next) => b.logical('&&', all, next), first) : undefined;
  }

  /** Adds what keeps the index below `limit` and not negative, if that can be said. `known` holds of it already. */
  covers(index: Expression, limit: Expression, known: Interval = ANYTHING): boolean {
    const needsLow = known.low < 0;
    const needsHigh = limit.kind !== 'constant' || known.high >= Number(limit.value);
    const zero = b.number(index.type, 0);
    const fixed = this.invariants.ahead(index);
    if (fixed) {
      this.require([
        ...(needsLow ? [b.compare('>=', fixed, zero)] : []),
        ...(needsHigh ? [b.compare('<', fixed, limit)] : []),
      ]);
      return true;
    }
    const { counting } = this;
    if (!counting) return false;
    const { counter, rising, bound, strict } = counting;
    const start = b.read(counter);
    const offset = offsetFrom(counter, index);
    if (offset !== undefined) {
      const slack = strict ? 1 : 0;
      const low = b.compare('>=', rising ? start : bound, b.number(index.type, -offset - (rising ? 0 : slack)));
      const high = rising
        ? b.compare(strict ? '<=' : '<', bound, plus(limit, -offset))
        : b.compare('<', start, plus(limit, -offset));
      this.require([...counting.conditions, ...(needsLow ? [low] : []), ...(needsHigh ? [high] : [])]);
      return true;
    }
    // The index moves by one for each one of the counter. If its ends are in order and in range, it did not wrap between.
    const atStart = this.at(index, start);
    const atEnd = this.at(index, strict ? plus(bound, rising ? -1 : 1) : bound);
    if (!atStart || !atEnd) return false;
    const [least, most] = atStart.sign > 0 === rising ? [atStart.value, atEnd.value] : [atEnd.value, atStart.value];
    this.require([
      ...counting.conditions,
      b.compare('>=', least, zero),
      b.compare('<=', least, most),
      b.compare('<', most, limit),
    ]);
    return true;
  }

  /** Adds what keeps a rising 64-bit counter within 32 bits, if it is a factor of this product and may not be. */
  shrinks({ type, operator, exact, left, right, bounds }: Arithmetic): boolean {
    const { counting } = this;
    if (!counting?.rising || type.kind !== 'i64' || operator !== 'multiply' || exact || !bounds) return false;
    const counter = b.read(counting.counter);
    const range = sameValue(left, counter) ? bounds.left : sameValue(right, counter) ? bounds.right : undefined;
    if (!range || within(range, INT32) || range.low < INT32.low) return false;
    this.require([b.compare('<', counting.bound, b.number(type, INT32.high))]);
    return true;
  }

  /** The length of a list that the loop cannot replace, with the conditions under which it can be looked up. */
  lengthOf(list: Expression, type: Type): Expression | undefined {
    const path = this.path(list);
    return path && b.length(path, type);
  }

  private path(node: Expression): Expression | undefined {
    if (node.kind === 'read') return this.invariants.holds(node.variable) ? node : undefined;
    if (!this.invariants.keepsPaths) return undefined;
    if (node.kind === 'field') {
      const object = this.path(node.object);
      return object && { ...node, object };
    }
    if (node.kind !== 'element' || node.array.type.kind !== 'list') return undefined;
    const index = this.invariants.ahead(node.index);
    const array = index && this.path(node.array);
    return index && array && this.covers(index, b.length(array, index.type))
      ? { ...node, array, index, checked: false }
      : undefined;
  }

  /** The index with `value` for the counter, and the sign of the counter in it, if it is the counter and invariants summed. */
  private at(node: Expression, value: Expression): { value: Expression; sign: number } | undefined {
    if (node.kind === 'read') return node.variable === this.counting?.counter ? { value, sign: 1 } : undefined;
    if (node.kind !== 'arithmetic' || (node.operator !== 'add' && node.operator !== 'subtract')) return undefined;
    const right = this.invariants.ahead(node.right);
    const left = right ? undefined : this.invariants.ahead(node.left);
    const inner = right || left ? this.at(right ? node.left : node.right, value) : undefined;
    if (!inner) return undefined;
    const sign = left && node.operator === 'subtract' ? -inner.sign : inner.sign;
    const [first, second] = [left ?? inner.value, right ?? inner.value];
    const cancels = node.operator === 'subtract' && sameValue(first, second);
    return { value: cancels ? b.number(node.type, 0) : b.arithmetic(node.operator, first, second, 0), sign };
  }

  private require(conditions: readonly Expression[]): void {
    for (const condition of conditions) {
      const known = outcomeOf(condition);
      if (known === undefined) this.conditions.set(this.keyOf(condition), condition);
      else this.impossible ||= !known;
    }
  }

  /** Equal for equal expressions, of the few kinds that a condition has. */
  private keyOf(condition: Expression): string {
    let key = '';
    walk(condition, (node) => {
      if (node.kind === 'read' && !this.numbers.has(node.variable)) this.numbers.set(node.variable, this.numbers.size);
      if (node.kind === 'read') key += `v${this.numbers.get(node.variable)} `;
      else if (node.kind === 'constant') key += `${node.value} `;
      else key += `${'operator' in node ? node.operator : node.kind}${node.kind === 'field' ? node.index : ''} `;
    });
    return key;
  }
}

/** `c` where the index is the counter plus a small constant `c`. */
function offsetFrom(counter: Variable, index: Expression): number | undefined {
  const isCounter = (node: Expression) => node.kind === 'read' && node.variable === counter;
  if (isCounter(index)) return 0;
  if (index.kind !== 'arithmetic' || !isCounter(index.left) || index.right.kind !== 'constant') return undefined;
  const amount = Number(index.right.value);
  if (Math.abs(amount) > LARGEST_OFFSET) return undefined;
  return index.operator === 'add' ? amount : index.operator === 'subtract' ? -amount : undefined;
}

function plus(node: Expression, amount: number): Expression {
  if (amount === 0) return node;
  if (node.kind === 'constant' && typeof node.value === 'number') return b.number(node.type, node.value + amount);
  return b.arithmetic(amount < 0 ? 'subtract' : 'add', node, b.number(node.type, Math.abs(amount)), 0);
}

/** The outcome of comparing two constants, or something with itself. */
function outcomeOf(node: Expression): boolean | undefined {
  if (node.kind !== 'compare') return undefined;
  if (sameValue(node.left, node.right)) return node.operator.endsWith('=');
  if (node.left.kind !== 'constant' || node.right.kind !== 'constant') return undefined;
  const [left, right] = [node.left.value, node.right.value];
  return node.operator.startsWith(left < right ? '<' : '>');
}
