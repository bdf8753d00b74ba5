import * as b from '../../../ir/build.js';
import { ANYTHING, INT32, type Interval, within } from '../../../ir/intervals.js';
import type { Arithmetic, Expression, Loop, Variable } from '../../../ir/nodes.js';
import { sameValue } from '../../../ir/places.js';
import { contains, walk } from '../../../ir/traverse.js';
import { I32, type Type } from '../../../ir/types.js';
import { type Counting, countingOf } from '../../analysis/counting.js';
import type { Invariants } from '../../analysis/invariants.js';

/** An offset beyond this is left to the general test, so that adding it to a length cannot wrap. */
const LARGEST_OFFSET = 2 ** 20;

/** An index at one value of the counter. */
interface Line {
  readonly value: Expression;
  /** Whether it rises or falls with the counter. */
  readonly sign: number;
  /** What keeps it from going round all 64-bit ints. */
  readonly conditions: readonly Expression[];
}

/** Collects the conditions, to be tested ahead of a loop, under which indices in it stay in range. */
export class Guard {
  private readonly conditions = new Map<string, Expression>();
  private readonly numbers = new Map<Variable, number>();
  private impossible = false;
  private readonly counting: Counting | undefined;

  constructor(
    loop: Loop,
    private readonly invariants: Invariants,
  ) {
    this.counting = countingOf(loop, invariants, (bound) => this.bound(bound));
  }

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
    // If the index's ends are in order and in range, it did not wrap between: it moves too little for that.
    const atStart = this.at(index, start);
    const atEnd = this.at(index, strict ? plus(bound, rising ? -1 : 1) : bound);
    if (!atStart || !atEnd) return false;
    const [least, most] = atStart.sign > 0 === rising ? [atStart.value, atEnd.value] : [atEnd.value, atStart.value];
    this.require([
      ...counting.conditions,
      ...atStart.conditions,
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

  /** An invariant, or the length of a row or a field, perhaps less an invariant. */
  private bound(node: Expression): Expression | undefined {
    const fixed = this.invariants.ahead(node);
    if (fixed) return fixed;
    if (node.kind === 'length') return this.lengthOf(node.operand, node.type);
    const less = node.kind === 'arithmetic' && node.operator === 'subtract' && this.invariants.ahead(node.right);
    const length = less && this.bound(node.left);
    return length ? b.arithmetic('subtract', length, less, 0) : undefined;
  }

  private path(node: Expression): Expression | undefined {
    if (node.kind === 'read') return this.invariants.holds(node.variable) ? node : undefined;
    if (!this.invariants.keepsPaths) return undefined;
    if (node.kind === 'field') {
      const object = this.path(node.object);
      return object && { ...node, object };
    }
    if (node.kind !== 'element' || node.array.type.kind !== 'list') return undefined;
    const index = this.invariants.ahead(this.invariants.expanded(node.index));
    const array = index && this.path(node.array);
    return index && array && this.covers(index, b.length(array, index.type))
      ? { ...node, array, index, checked: false }
      : undefined;
  }

  /** A 64-bit index with a product in it, in 32-bit arithmetic. That gives the same once the index is covered. */
  narrowed(index: Expression): Expression | undefined {
    if (index.kind !== 'arithmetic' || index.type.kind !== 'i64' || index.exact || !contains(index, isProduct))
      return undefined;
    const lowHalf = (node: Expression): Expression => {
      if (node.kind === 'constant') return b.number(I32, BigInt(node.value));
      if (node.kind === 'arithmetic') return b.arithmetic(node.operator, lowHalf(node.left), lowHalf(node.right), 0);
      this.require(this.small(node));
      return b.convert(node, I32);
    };
    return b.convert(lowHalf(index), index.type);
  }

  /** What keeps an invariant, or the counter, within 32 bits. */
  private small(node: Expression): Expression[] {
    const { counting } = this;
    const end = counting && sameValue(node, b.read(counting.counter)) ? counting.bound : node;
    const [least, most] = counting?.rising ? [node, end] : [end, node];
    const limit = (value: number) => b.number(node.type, value);
    return [b.compare('>=', least, limit(INT32.low)), b.compare('<=', most, limit(INT32.high))];
  }

  /** The index with `value` for the counter, if it is invariants and the counter summed, or a multiple of the counter. */
  private at(node: Expression, value: Expression): Line | undefined {
    const isCounter = (part: Expression) => part.kind === 'read' && part.variable === this.counting?.counter;
    if (isCounter(node)) return { value, sign: 1, conditions: [] };
    if (node.kind !== 'arithmetic') return undefined;
    const { operator, type } = node;
    const right = this.invariants.ahead(node.right);
    const left = right ? undefined : this.invariants.ahead(node.left);
    const [fixed, moving] = [right ?? left, right ? node.left : node.right];
    const inner = fixed && this.at(moving, value);
    if (!fixed || !inner) return undefined;
    const [first, second] = [left ?? inner.value, right ?? inner.value];
    if (operator === 'multiply' && type.kind === 'i64' && isCounter(moving)) {
      const conditions = [
        b.compare('>=', fixed, b.number(type, 0)),
        ...this.small(fixed).slice(1),
        ...this.small(moving),
      ];
      return { value: b.arithmetic(operator, first, second, 0), sign: 1, conditions };
    }
    if (operator !== 'add' && operator !== 'subtract') return undefined;
    const cancels = operator === 'subtract' && sameValue(first, second);
    return {
      value: cancels ? b.number(type, 0) : b.arithmetic(operator, first, second, 0),
      sign: left && operator === 'subtract' ? -inner.sign : inner.sign,
      conditions: inner.conditions,
    };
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

function isProduct(node: Expression): boolean {
  return node.kind === 'arithmetic' && node.operator === 'multiply';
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
