import type { Analyses } from '../../analysis/index.js';
import { outcomeOf } from '../../analysis/ranges/comparisons.js';
import type { Ranges } from '../../analysis/ranges/found.js';
import * as b from '../../ir/build.js';
import { isInert } from '../../ir/inert.js';
import { INT32, isPoint, SAFE } from '../../ir/intervals.js';
import type { Expression, Statement } from '../../ir/nodes.js';
import { elementIn, withElement } from '../../ir/places.js';
import { mapBlocks, mapExpressions, mapOperands, mapStatements } from '../../ir/traverse.js';
import { I32, isInteger } from '../../ir/types.js';
import { auditRange, withoutCheck } from '../audit.js';
import { withoutDeadOperands, withoutDeadStatements } from '../dead-code.js';
import { lowBits } from '../low-bits.js';
import type { PassOptions } from '../passes.js';

/**
 * Check elimination: drops each check that range analysis shows cannot fail, and tells the back end the ranges of
 * each operation, so that it can use plain numbers for 64-bit ints.
 *
 *     for (i = 0; i < 10; i = $add(i, 1)) a[$index(i, 10)] = 1    →    for (i = 0; i < 10; i++) a[i] = 1
 *
 * A range holds only under the tests that lead to its node. That is safe because this pass is the last: the ranges are
 * found for the finished program, and each node is replaced where it stands.
 */
export function eliminateChecks(analyses: Analyses, { audit = false }: PassOptions): void {
  const [heat, ranges] = [analyses.heat(), analyses.ranges()];
  for (const func of analyses.functions) {
    if (!analyses.isTuned(func)) continue;
    // Cold code keeps its tests, so that it reads as it was written.
    const folds = heat.hasHotCode(func);
    const prover = new Prover(ranges, folds, audit);
    const body = mapExpressions(mapStatements(func.body, prover.statement), prover.rewrite);
    func.body = folds ? mapBlocks(body, withoutDeadStatements) : body;
  }
}

class Prover {
  constructor(
    private readonly ranges: Ranges,
    private readonly folds: boolean,
    private readonly audit: boolean,
  ) {}

  /** Drops a loop's test that its counter has not reached its type's end. */
  readonly statement = (node: Statement): Statement => {
    const isNeedless =
      node.kind === 'loop' && node.step && node.after && isInert(node.after) && this.outcome(node.after);
    return isNeedless && !this.audit ? { ...node, after: undefined } : node;
  };

  readonly rewrite = (original: Expression): Expression => {
    if (original.kind === 'constant' || (original.kind === 'read' && !this.folds && !this.audit)) return original;
    const node = this.lowBits(original) ?? this.proven(mapOperands(original, this.rewrite), original);
    const simple = this.folds || node.kind === 'sequence' ? withoutDeadOperands(node) : node;
    return this.audit ? auditRange(simple, this.ranges.of(original)) : simple;
  };

  /** `node` is `original` with its operands done. */
  private proven(node: Expression, original: Expression): Expression {
    const { ranges } = this;
    const outcome = this.folds ? this.outcome(original) : undefined;
    if (outcome !== undefined && isInert(node)) return b.bool(outcome);
    if (node.kind === 'read') return this.folds ? this.constant(node, original) : node;
    if (node.kind === 'check' && original.kind === 'check')
      return ranges.passes(original) ? withoutCheck(node, this.audit) : node;
    const [element, before] = [elementIn(node), elementIn(original)];
    if (element?.checked && before && ranges.passes(before)) return withElement(node, { ...element, checked: false });
    if (node.kind === 'arithmetic' && original.kind === 'arithmetic' && isInteger(node.type)) {
      const { type, operator, left, expectsSmall } = node;
      // An engine divides by a literal much faster than by a variable that it cannot see is constant.
      const right =
        operator === 'divide' || operator === 'remainder' ? this.constant(node.right, original.right) : node.right;
      const exact = node.exact || ranges.isExact(original);
      const bounds =
        type.kind === 'i64'
          ? { left: ranges.of(original.left), right: ranges.of(original.right), result: ranges.of(original) }
          : undefined;
      return { kind: 'arithmetic', type, operator, left, right, exact, bounds, expectsSmall };
    }
    // Going through 32 bits saves the tests of the general conversion to or from a wide int.
    const isBetweenForms = node.kind === 'convert' && node.type.kind === 'i64' && node.operand.type.kind === 'i64';
    if (!isBetweenForms || !ranges.fits(original, INT32)) return node;
    const { operand } = node;
    const isWidened = operand.kind === 'convert' && operand.operand.type.kind === 'i32';
    return b.convert(isWidened ? operand.operand : b.convert(operand, I32), node.type);
  }

  private outcome(node: Expression): boolean | undefined {
    const { ranges } = this;
    if (node.kind === 'compare' && isInteger(node.left.type))
      return outcomeOf(node.operator, ranges.of(node.left), ranges.of(node.right));
    const isFitTest = node.kind === 'intrinsic' && node.name === 'isInt32';
    return (isFitTest && node.operands.every((value) => ranges.fits(value, INT32))) || undefined;
  }

  private constant(node: Expression, original: Expression): Expression {
    const range = this.ranges.of(original);
    return isInteger(node.type) && isPoint(range) && isInert(node) ? b.number(node.type, range.low) : node;
  }

  /** A large number that is not negative, modulo a power of two, is its low bits. */
  private lowBits(node: Expression): Expression | undefined {
    const { ranges } = this;
    if (node.kind !== 'arithmetic' || node.type.kind !== 'i64' || node.operator !== 'remainder') return undefined;
    const { low: modulus, high } = ranges.of(node.right);
    const isPower = modulus === high && modulus > 0n && modulus <= 2n ** 31n && (modulus & (modulus - 1n)) === 0n;
    if (!isPower || node.right.kind !== 'constant' || ranges.of(node.left).low < 0n || ranges.fits(node.left, INT32))
      return undefined;
    const low = lowBits(node.left, (operand) => (ranges.fits(operand, SAFE) ? this.rewrite(operand) : undefined));
    return low && b.convert(b.arithmetic('and', low, b.number(I32, modulus - 1n), 0), node.type);
  }
}
