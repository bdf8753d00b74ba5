import { type Interval, join, operate, passes, rangeOfType, SAFE, within } from '../../ir/intervals.js';
import type { Arithmetic, Check, Element, Expression, Side } from '../../ir/nodes.js';
import { isInteger } from '../../ir/types.js';
import type { Aliases } from '../aliases.js';
import { estimate, type Summaries } from './summaries.js';

/** The result of range analysis: for each integer, and each list's length, an interval that holds wherever its node stands. */
export class Ranges {
  private readonly nodes = new Map<Expression, Interval>();

  /** `summaries` hold at every point of the program. Without `aliases`, nothing is known of elements. */
  constructor(
    readonly summaries: Summaries,
    readonly aliases?: Aliases,
  ) {}

  of(node: Expression): Interval {
    return this.nodes.get(node) ?? (node.kind === 'constant' ? estimate(node) : rangeOfType(node.type));
  }

  /** A node may stand in several places, and be analysed several times, so its range only grows. */
  add(node: Expression, range: Interval): void {
    const known = this.nodes.get(node);
    if (known !== range) this.nodes.set(node, known ? join(known, range) : range);
  }

  fits(node: Expression, range: Interval): boolean {
    return within(this.of(node), range);
  }

  /** Whether the node's own check, if it has one, is sure to pass. */
  passes(node: Element | Check): boolean {
    if (node.kind === 'check' && node.test !== 'index') return passes(node, this.of(node.operand));
    return (node.kind === 'element' && !node.checked) || this.openSides(node).length === 0;
  }

  /** The ends of its range that a checked index may be beyond. */
  openSides(node: Element | Check): Side[] {
    const { low, high } = this.of(node.kind === 'check' ? node.operand : node.index);
    const limit = node.kind === 'check' ? BigInt(node.limit) : this.of(node.array).low;
    return (['low', 'high'] as const).filter(
      (side) => side !== node.guarded && (side === 'low' ? low < 0n : high >= limit),
    );
  }

  /** Whether an operation on integers cannot wrap, and JavaScript's numbers hold its operands and its result. */
  isExact({ operator, left, right, type }: Arithmetic): boolean {
    const result = isInteger(type) && operate(operator, this.of(left), this.of(right), type);
    return !!result && within(result, SAFE) && this.fits(left, SAFE) && this.fits(right, SAFE);
  }
}
