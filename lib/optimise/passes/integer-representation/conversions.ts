import type { Ranges } from '../../../analysis/ranges/found.js';
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { INT32, SAFE } from '../../../ir/intervals.js';
import type { Arithmetic, Expression, Intrinsic } from '../../../ir/nodes.js';
import { inputsOf, lastOf } from '../../../ir/places.js';
import { isRingOperation } from '../../../ir/terms.js';
import { mapOperands } from '../../../ir/traverse.js';
import { elementOf, I64, isIndexed, isWide, type Type, WIDE } from '../../../ir/types.js';
import { type Retyping, retyped } from '../../retype.js';
import { isBigConstant, isLargeProduct, termsOf } from './terms.js';

/** Rewrites expressions so that each 64-bit operation is done in the form that suits its operands. */
export class Conversions {
  /** Only where it `mayWiden` is an operation made wide for its own sake. */
  constructor(
    private readonly ranges: Ranges,
    private readonly retyping: Retyping | undefined,
    private readonly mayWiden: boolean,
    private readonly expectsSmall: boolean,
  ) {}

  /** The expression in whichever form it comes out. */
  readonly rewrite = (original: Expression): Expression => {
    const node = retyped(mapOperands(original, this.rewrite), this.retyping?.typeOf(original) ?? original.type);
    return this.standingFor(original, this.converted(node, original));
  };

  /** A rewritten expression in the form of `type`. */
  as(type: Type, node: Expression): Expression {
    if (node.type.kind !== 'i64' || isWide(node.type) === isWide(type)) return node;
    const form = isWide(type) ? WIDE : I64;
    if (node.kind === 'constant' || node.kind === 'undefined') return { ...node, type: form };
    if (node.kind === 'convert' && isWide(node.operand.type) === isWide(form) && node.operand.type.kind === 'i64')
      return node.operand;
    const goesWide = form === WIDE && node.kind === 'arithmetic' && (!this.ranges.isExact(node) || this.outgrows(node));
    return this.standingFor(node, goesWide ? this.inForm(WIDE, node) : { kind: 'convert', type: form, operand: node });
  }

  /** The node with each of its operands in the form that it needs. */
  private converted(node: Expression, original: Expression): Expression {
    switch (node.kind) {
      case 'sequence':
        return node;
      case 'arithmetic': {
        if (node.type.kind !== 'i64' || original.kind !== 'arithmetic') return node;
        if (this.suitsWide(node, original)) return this.inForm(WIDE, node);
        return this.inForm(I64, this.expectsSmall ? { ...node, expectsSmall: true } : node);
      }
      case 'compare': {
        const isWideTest =
          this.isBig(node.left) || this.isBig(node.right) || (isWide(node.left.type) && node.right.kind === 'constant');
        return mapOperands(node, (side) => this.as(isWideTest ? WIDE : I64, side));
      }
      case 'conditional':
        return node.type.kind === 'i64'
          ? this.inForm([node.whenTrue, node.whenFalse].some(this.isBig) ? WIDE : I64, node)
          : node;
      case 'intrinsic':
        if ((node.name === 'least' || node.name === 'greatest') && node.operands.some(this.isBig))
          return this.wideChoice(node);
    }
    const wanted = operandTypes(node);
    let position = 0;
    return mapOperands(node, (operand) => this.as(wanted[position++] ?? I64, operand));
  }

  private inForm(type: Type, node: Expression): Expression {
    const hint = node.kind === 'arithmetic' && isWide(type) ? { expectsSmall: undefined } : {};
    return { ...mapOperands(node, (operand) => this.as(type, operand)), type, ...hint };
  }

  private suitsWide({ operator, left, right }: Arithmetic, original: Arithmetic): boolean {
    const { ranges } = this;
    if (!ranges.isExact(original) && (this.isBig(left) || this.isBig(right))) return true;
    if ((operator === 'divide' || operator === 'remainder') && isWide(left.type)) return true;
    // Only what fits in 32 bits is narrowed at no cost.
    if (this.retyping && [left, right].some((operand) => isWide(operand.type) && !ranges.fits(operand, INT32)))
      return true;
    if (!this.mayWiden) return false;
    const hasProduct = termsOf(left, ranges).some((term) => isLargeProduct(term, ranges));
    const reduces = operator === 'remainder' && (hasProduct || (this.outgrows(left) && ranges.fits(right, INT32)));
    return reduces || isBigConstant(left) || isBigConstant(right);
  }

  /** The lesser or the greater of two ints. Without a branch, a wide one would have to be boxed. */
  private wideChoice({ name, operands }: Intrinsic): Expression {
    const held = new Held();
    const [left = b.NOTHING, right = left] = operands.map((operand) => held.value('side', this.as(WIDE, operand)));
    return held.before(b.conditional(b.compare(name === 'least' ? '<' : '>', left, right), left, right));
  }

  /** Wide, and no operation whose result is known to fit in a number. */
  private readonly isBig = (node: Expression) =>
    isWide(node.type) && !(lastOf(node).kind === 'arithmetic' && this.ranges.fits(node, SAFE));

  /** A sum or product of 32-bit ints that may not be one. Its remainder is three times as quick wide as in floats. */
  private outgrows(node: Expression): boolean {
    const isCheap = (part: Expression) => this.ranges.fits(part, INT32) || this.outgrows(part);
    return isRingOperation(node) && !this.ranges.fits(node, INT32) && isCheap(node.left) && isCheap(node.right);
  }

  /** A new node has the range of the one that it replaces. */
  private standingFor(original: Expression, node: Expression): Expression {
    if (node !== original && node.type.kind === 'i64') this.ranges.add(node, this.ranges.of(original));
    return node;
  }
}

/** What the node's operands flow into, as far as that may be wide. */
function operandTypes(node: Expression): readonly Type[] {
  switch (node.kind) {
    case 'assign':
      return [...{ read: [], field: [I64], element: [I64, I64] }[node.target.kind], node.type];
    case 'call':
      return inputsOf(node.func).map(({ type }) => type);
    case 'construct':
      return isIndexed(node.type) ? node.values.map(() => elementOf(node.type)) : [];
    case 'allocate':
      return [...(node.prefix ? [I64] : []), I64, elementOf(node.type)];
    default:
      return [];
  }
}
