import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { ANYTHING, INT32, type Interval, SAFE, within } from '../../../ir/intervals.js';
import type * as ir from '../../../ir/nodes.js';
import { inputsOf } from '../../../ir/places.js';
import { mapOperands } from '../../../ir/traverse.js';
import { I32, I64, isWide, listOf, type Type, WIDE } from '../../../ir/types.js';
import { contentOf, isCell, newCell } from '../cells.js';
import { asChoice } from '../choosers.js';
import { isBigConstant, isProduct, termsOf } from './choose.js';
import type { WideLists } from './lists.js';

const WIDE_LIST = listOf(WIDE);

/** Rewrites expressions so that each 64-bit operation is done in the form that suits its operands. */
export class WideExpressions {
  /** `places` has the new place of each wide variable. Only `hot` code is worth making wide for its own sake. */
  constructor(
    private readonly places: ReadonlyMap<ir.Variable, ir.Place>,
    private readonly lists: WideLists | undefined,
    private readonly hot: boolean,
  ) {}

  /** The expression in the form of `type`. */
  as(type: Type, node: ir.Expression): ir.Expression {
    const value = this.natural(node);
    return isWide(type) ? widened(value) : narrowed(value);
  }

  /** The expression in whichever form it comes out. */
  readonly natural = (node: ir.Expression): ir.Expression => {
    switch (node.kind) {
      case 'read':
        return this.places.get(node.variable) ?? node;
      case 'field':
        return this.cellOf(node) ?? this.plain(node);
      case 'element':
        return this.wideElement(node) ?? this.plain(node);
      case 'allocate': {
        if (!this.lists?.(node)) return this.plain(node);
        const [prefix, length] = [node.prefix && this.natural(node.prefix), this.as(I64, node.length)];
        return { ...node, type: WIDE_LIST, prefix, length, fill: this.as(WIDE, node.fill) };
      }
      case 'intrinsic': {
        const [list] = node.operands;
        const clears = node.name === 'clear' && list && this.lists?.(list);
        if (clears) return { ...node, operands: [list, b.number(WIDE, 0)] };
        const operands = node.operands.map(this.natural);
        return wideChoice(node, operands) ?? { ...node, operands: operands.map((operand) => narrowed(operand)) };
      }
      case 'copy':
        return { ...node, type: this.lists?.(node) ? WIDE_LIST : node.type, operand: this.natural(node.operand) };
      case 'assign': {
        const place = this.widePlace(node.target);
        return place ? b.assign(place, this.as(WIDE, node.value)) : this.plain(node);
      }
      case 'construct': {
        if (this.lists?.(node))
          return b.construct(
            WIDE_LIST,
            node.values.map((part) => this.as(WIDE, part)),
          );
        const fields = node.type.kind === 'record' ? node.type.fields : [];
        const value = (part: ir.Expression, n: number) =>
          isCell(fields[n]?.type) ? newCell(this.as(WIDE, part)) : this.as(I64, part);
        return b.construct(node.type, node.values.map(value));
      }
      case 'arithmetic':
        return node.type.kind === 'i64' ? this.arithmetic(node) : this.plain(node);
      case 'sequence': {
        const operands = node.operands.map(this.natural);
        return { ...node, type: operands.at(-1)?.type ?? node.type, operands };
      }
      case 'compare': {
        const left = this.natural(node.left);
        const right = this.natural(node.right);
        const wide = isBig(left) || isBig(right) || (isWide(left.type) && right.kind === 'constant');
        const form = wide ? widened : narrowed;
        return { ...node, left: form(left), right: form(right) };
      }
      case 'call': {
        const { func } = node;
        const inputs = inputsOf(func);
        const operands = node.operands.map(this.natural);
        const passed = (operand: ir.Expression, n: number) =>
          (isWide(inputs[n]?.type ?? I64) ? widened : narrowed)(operand);
        return wideChoice(asChoice(node), operands) ?? b.call(func, operands.map(passed), node.at);
      }
      default:
        return this.plain(node);
    }
  };

  private widePlace(place: ir.Place): ir.Place | undefined {
    if (place.kind === 'read') return this.places.get(place.variable);
    return place.kind === 'field' ? this.cellOf(place) : this.wideElement(place);
  }

  private wideElement(node: ir.Element): ir.Element | undefined {
    if (!this.lists?.(node.array)) return undefined;
    return { ...node, type: WIDE, array: this.natural(node.array), index: this.as(I64, node.index) };
  }

  /** The content of a field that has become a cell. */
  private cellOf({ object, index }: ir.Field): ir.Place | undefined {
    const isWideField = object.type.kind === 'record' && isCell(object.type.fields[index]?.type);
    return isWideField ? contentOf(b.field(this.natural(object), index)) : undefined;
  }

  private plain(node: ir.Expression): ir.Expression {
    return mapOperands(node, (operand) => narrowed(this.natural(operand)));
  }

  private arithmetic(node: ir.Arithmetic): ir.Expression {
    const left = this.natural(node.left);
    const right = this.natural(node.right);
    const divides = node.operator === 'divide' || node.operator === 'remainder';
    const hasBigOperand = !node.exact && (isBig(left) || isBig(right));
    // Only what fits in 32 bits is narrowed at no cost.
    const isCostly = (part: ir.Expression, range = ANYTHING) => isWide(part.type) && !within(range, INT32);
    const hasCostlyOperand = isCostly(left, node.bounds?.left) || isCostly(right, node.bounds?.right);
    const reducesProduct =
      this.hot &&
      node.operator === 'remainder' &&
      (termsOf(node.left).some(isProduct) || (outgrows(node.left) && within(node.bounds?.right ?? ANYTHING, INT32)));
    const wide =
      hasBigOperand ||
      (this.lists !== undefined && hasCostlyOperand) ||
      reducesProduct ||
      (divides && isWide(left.type)) ||
      (this.hot && [left, right].some(isBigConstant));
    const form = wide ? widened : narrowed;
    return {
      ...node,
      type: wide ? WIDE : I64,
      left: form(left, node.bounds?.left),
      right: form(right, node.bounds?.right),
    };
  }
}

/** The lesser or the greater of two ints, if one is wide and would else have to be boxed. */
function wideChoice(choice: ir.Intrinsic | undefined, operands: readonly ir.Expression[]): ir.Expression | undefined {
  if ((choice?.name !== 'least' && choice?.name !== 'greatest') || !operands.some(isBig)) return undefined;
  const held = new Held();
  const [left, right] = operands.map((operand) => held.value('side', widened(operand)));
  return (
    left &&
    right &&
    held.before(b.conditional(b.compare(choice.name === 'least' ? '<' : '>', left, right), left, right))
  );
}

function rangeOf(node: ir.Expression): Interval {
  if (node.kind === 'sequence') return rangeOf(node.operands.at(-1) ?? b.NOTHING);
  return (node.kind === 'arithmetic' && node.bounds?.result) || ANYTHING;
}

/** Wide, and not known to fit in a number. */
function isBig(node: ir.Expression): boolean {
  return isWide(node.type) && !within(rangeOf(node), SAFE);
}

/** A sum or product of 32-bit ints that may not be one. Its remainder is three times as quick wide as in floats. */
function outgrows(node: ir.Expression): boolean {
  if (node.kind !== 'arithmetic' || !node.bounds || !['add', 'subtract', 'multiply'].includes(node.operator))
    return false;
  const { left, right, result } = node.bounds;
  const isCheap = (part: ir.Expression, range: Interval) => within(range, INT32) || outgrows(part);
  return !within(result, INT32) && isCheap(node.left, left) && isCheap(node.right, right);
}

function converted(operand: ir.Expression, type: Type): ir.Convert {
  return { kind: 'convert', type, operand };
}

/** Going through i32, where the value fits, saves the tests of the general conversion. */
function widened(node: ir.Expression, range = rangeOf(node)): ir.Expression {
  if (isWide(node.type)) return node;
  if (node.kind === 'constant') return { ...node, type: WIDE };
  if (node.kind === 'convert' && isWide(node.operand.type)) return node.operand;
  if (node.kind === 'arithmetic' && (!node.exact || outgrows(node))) {
    return {
      ...node,
      type: WIDE,
      left: widened(node.left, node.bounds?.left),
      right: widened(node.right, node.bounds?.right),
    };
  }
  return converted(within(range, INT32) ? converted(node, I32) : node, WIDE);
}

function narrowed(node: ir.Expression, range = rangeOf(node)): ir.Expression {
  if (!isWide(node.type)) return node;
  return converted(within(range, INT32) ? converted(node, I32) : node, I64);
}
