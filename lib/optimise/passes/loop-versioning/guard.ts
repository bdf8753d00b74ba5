import { conditionsOf, type Induction, type LoopFacts } from '../../../analysis/loops.js';
import { outcomeOf } from '../../../analysis/ranges/comparisons.js';
import type { Ranges } from '../../../analysis/ranges/found.js';
import { estimate } from '../../../analysis/ranges/summaries.js';
import * as b from '../../../ir/build.js';
import { INT32 } from '../../../ir/intervals.js';
import type { Arithmetic, Expression, Side } from '../../../ir/nodes.js';
import { isRead, sameValue } from '../../../ir/places.js';
import { isRingOperation, offsetOf } from '../../../ir/terms.js';
import { renamer } from '../../../ir/traverse.js';
import type { Type } from '../../../ir/types.js';
import { lowBits } from '../../low-bits.js';

/** An offset beyond this is left to the general test, so that adding it to a length cannot wrap. */
const LARGEST_OFFSET = 2n ** 20n;
const FAR = 2n ** 30n;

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
  private readonly conditions: Expression[] = [];
  private readonly induction: Induction | undefined;
  private reliesOnInduction = false;
  private isWanted = false;

  constructor(private readonly facts: LoopFacts) {
    this.induction = facts.induction((bound) => this.bound(bound));
  }

  /** All the conditions, or nothing if nothing was asked. Check elimination drops those that are certain. */
  test(): Expression | undefined {
    const { induction, isWanted } = this;
    if (induction && this.reliesOnInduction && !this.require(...conditionsOf(induction))) return undefined;
    // Each read is made anew, so that it has a range of its own.
    return isWanted ? renamer(() => undefined)(b.all(this.conditions)) : undefined;
  }

  /** Adds what keeps the index below `limit` and not negative, or `only` one of those, if that can be said. */
  covers(index: Expression, limit: Expression, only?: Side): boolean {
    const zero = b.number(index.type, 0);
    const fixed = this.facts.hoisted(index);
    const sides = fixed && { low: b.compare('>=', fixed, zero), high: b.compare('<', fixed, limit) };
    if (sides) return this.require(...(only ? [sides[only]] : [sides.low, sides.high]));
    if (!this.induction) return false;
    const { variable, rising, bound, strict } = this.induction;
    const [start, end] = [b.read(variable), b.plus(bound, strict ? (rising ? -1n : 1n) : 0n)];
    const { base, offset } = offsetOf(index);
    if (isRead(base, variable) && offset <= LARGEST_OFFSET && offset >= -LARGEST_OFFSET) {
      // On a side that is left open, the index must at least not wrap.
      const low = b.number(index.type, only === 'high' ? -FAR : -offset);
      const high = only === 'low' ? b.number(index.type, FAR) : b.plus(limit, -offset);
      const [least, most] = rising ? [start, bound] : [bound, start];
      const isAbove = b.compare('>=', least, b.plus(low, strict && !rising ? -1n : 0n));
      return this.requireOfCounter(isAbove, b.compare(strict && rising ? '<=' : '<', most, high));
    }
    // If the index's ends are in order and in range, it did not wrap between: it moves too little for that.
    const [atStart, atEnd] = [this.at(index, start), this.at(index, end)];
    if (!atStart || !atEnd) return false;
    const [least, most] = atStart.sign > 0 === rising ? [atStart.value, atEnd.value] : [atEnd.value, atStart.value];
    const ends = [b.compare('>=', least, zero), b.compare('<=', least, most), b.compare('<', most, limit)];
    return this.requireOfCounter(...atStart.conditions, ...ends);
  }

  /** Adds what keeps a rising 64-bit counter within 32 bits, if it is a factor of this product and may not be. */
  shrink(product: Arithmetic, ranges: Ranges): void {
    const { induction } = this;
    if (!induction?.rising || product.type.kind !== 'i64' || product.operator !== 'multiply' || ranges.isExact(product))
      return;
    const counter = [product.left, product.right].find((factor) => isRead(factor, induction.variable));
    if (counter && !ranges.fits(counter, INT32)) this.require(...this.small(b.read(induction.variable)));
  }

  /** The length of a list that the loop cannot replace, with the conditions under which it can be looked up. */
  lengthOf(list: Expression, type: Type): Expression | undefined {
    const path = list.type.kind === 'list' && this.facts.keeps(list) && this.path(list);
    return path ? b.length(path, type) : undefined;
  }

  /** A covered 64-bit index in 32-bit arithmetic, which gives the same. */
  narrowed(index: Expression): Expression | undefined {
    const low = lowBits(index, (operand) => (this.require(...this.small(operand)) ? operand : undefined));
    return low && b.convert(low, index.type);
  }

  /** An invariant, or the length of a row or a field, perhaps less an invariant. */
  private bound(node: Expression): Expression | undefined {
    const fixed = this.facts.hoisted(node);
    if (fixed) return fixed;
    if (node.kind === 'length') return this.lengthOf(node.operand, node.type);
    const less = node.kind === 'arithmetic' && node.operator === 'subtract' && this.facts.hoisted(node.right);
    const length = less && this.bound(node.left);
    return length ? b.arithmetic('subtract', length, less, 0) : undefined;
  }

  private path(node: Expression): Expression | undefined {
    if (node.kind === 'read') return node;
    if (node.kind === 'field') {
      const object = this.path(node.object);
      return object && { ...node, object };
    }
    if (node.kind !== 'element') return undefined;
    const index = this.facts.hoisted(this.facts.expanded(node.index));
    const array = index && this.path(node.array);
    return index && array && this.covers(index, b.length(array, index.type))
      ? { ...node, array, index, checked: false }
      : undefined;
  }

  /** What keeps an invariant, or the counter, within 32 bits. */
  private small(node: Expression): Expression[] {
    const { induction } = this;
    const end = induction && isRead(node, induction.variable) ? induction.bound : node;
    const [least, most] = induction?.rising ? [node, end] : [end, node];
    return [
      b.compare('>', least, b.number(node.type, INT32.low)),
      b.compare('<', most, b.number(node.type, INT32.high)),
    ];
  }

  /** The index with `value` for the counter, if it is invariants and the counter summed, or a multiple of the counter. */
  private at(node: Expression, value: Expression): Line | undefined {
    const isCounter = (part: Expression) => part.kind === 'read' && part.variable === this.induction?.variable;
    if (isCounter(node)) return { value, sign: 1, conditions: [] };
    if (!isRingOperation(node)) return undefined;
    const { operator, type } = node;
    const right = this.facts.hoisted(node.right);
    const left = right ? undefined : this.facts.hoisted(node.left);
    const [fixed, moving] = [right ?? left, right ? node.left : node.right];
    const inner = fixed && this.at(moving, value);
    if (!fixed || !inner) return undefined;
    const [first, second] = [left ?? inner.value, right ?? inner.value];
    const cancels = operator === 'subtract' && sameValue(first, second);
    const result = cancels ? b.number(type, 0) : b.arithmetic(operator, first, second, 0);
    if (operator !== 'multiply')
      return { ...inner, value: result, sign: left && operator === 'subtract' ? -inner.sign : inner.sign };
    const conditions = [
      b.compare('>=', fixed, b.number(type, 0)),
      ...this.small(fixed).slice(1),
      ...this.small(moving),
    ];
    return type.kind === 'i64' && isCounter(moving) ? { value: result, sign: 1, conditions } : undefined;
  }

  private requireOfCounter(...conditions: Expression[]): boolean {
    this.reliesOnInduction = true;
    return this.require(...conditions);
  }

  /** Adds the conditions, unless one of them can never hold. */
  private require(...conditions: Expression[]): boolean {
    const open = conditions.filter((condition) => certainty(condition) !== true);
    if (open.some((condition) => certainty(condition) === false)) return false;
    for (const condition of open)
      if (!this.conditions.some((known) => sameValue(known, condition))) this.conditions.push(condition);
    this.isWanted = true;
    return true;
  }
}

/** The outcome of comparing two constants, or something with itself. */
function certainty(node: Expression): boolean | undefined {
  if (node.kind !== 'compare') return undefined;
  return sameValue(node.left, node.right)
    ? node.operator.endsWith('=')
    : outcomeOf(node.operator, estimate(node.left), estimate(node.right));
}
