// Checked 3KP expressions as IR, with C's conversions made explicit.

import { $decimalToF32 } from '../../../../runtime-js/values/parse.js';
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { isInert } from '../../../ir/inert.js';
import type * as ir from '../../../ir/nodes.js';
import { BOOL, CHAR, F32, I32, type Type } from '../../../ir/types.js';
import { Bindings } from '../../../lowering/bindings.js';
import { isArithmetic, isLogical, operation } from '../../../lowering/operators.js';
import type { BinaryOperator } from '../../../syntax/c-operators.js';
import { byteOf } from '../../../syntax/escapes.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';

export class ExpressionLowering {
  readonly bindings = new Bindings();
  /** How many assignments of each variable, and how many calls, have been lowered so far. */
  private readonly assignments = new Map<ir.Variable, number>();
  private calls = 0;

  value(node: ast.Expression): ir.Expression {
    switch (node.kind) {
      case 'Int':
        return b.number(I32, Number(node.text));
      case 'Float':
        return b.number(F32, $decimalToF32(node.text));
      case 'Bool':
        return b.bool(node.value);
      case 'Char':
        return b.number(CHAR, checked(byteOf(node.value)));
      case 'String':
        return b.string(node.value);
      case 'Name':
      case 'Index':
        return this.place(node);
      case 'Call':
        return this.call(node);
      case 'Assign':
        return store(this.target(node.target), this.value(node.value));
      case 'Unary': {
        const operand = this.value(node.operand);
        const promoted = b.convert(operand, commonType(operand, operand));
        return node.operator === '-' ? b.negate(promoted) : promoted;
      }
      case 'Binary':
        return binary(node.operator, this.value(node.left), this.value(node.right), node.operatorStart);
      case 'In':
        return this.within(this.value(node.subject), node.range);
      case 'Group':
        return this.value(node.inner);
    }
  }

  as(type: Type, node: ast.Expression): ir.Expression {
    return b.convert(this.value(node), type);
  }

  /** A place that is about to be assigned. */
  target(node: ast.Place): ir.Place {
    const place = this.place(node);
    if (place.kind === 'read') this.assignments.set(place.variable, (this.assignments.get(place.variable) ?? 0) + 1);
    return place;
  }

  /** Notes a call that may assign any global: of a function, or to a module's host. */
  countCall(): void {
    this.calls++;
  }

  /** A count that grows whenever something is lowered that may assign the variable. */
  changesOf(variable: ir.Variable): number {
    return (this.assignments.get(variable) ?? 0) + (variable.storage === 'global' ? this.calls : 0);
  }

  /** `subject in low..high`. All three are evaluated, once and in that order. */
  within(subject: ir.Expression, range: ast.Range): ir.Expression {
    const bounds = [this.value(range.low), this.value(range.high)] as const;
    const boundsAct = !bounds.every(isInert);
    const held = new Held();
    const value = boundsAct || subject.kind !== 'read' ? held.value('value', subject) : subject;
    const [low, high] = boundsAct ? [held.value('low', bounds[0]), held.value('high', bounds[1])] : bounds;
    return held.before(b.logical('&&', compare('>=', value, low), compare('<=', value, high)));
  }

  private place(node: ast.Place): ir.Place {
    if (node.kind === 'Name') return b.read(this.bindings.variable(node));
    const subscripts = node.indices.map((index) => ({ index: this.as(I32, index), at: index.start }));
    return b.element(this.place(node.array), subscripts);
  }

  private call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const func = this.bindings.func(callee);
    const operands = func.parameters.map(({ type }, n) => this.as(type, checked(items[n])));
    this.countCall();
    return b.call(func, operands, start);
  }
}

/** Assigns a value of any type. */
export function store(target: ir.Place, value: ir.Expression): ir.Assign {
  return b.assign(target, b.convert(value, target.type));
}

/** Compares values of any two types. */
export function compare(operator: ir.Comparator, left: ir.Expression, right: ir.Expression): ir.Expression {
  const isEquality = operator === '==' || operator === '!=';
  const type = isEquality && left.type.kind === right.type.kind ? left.type : commonType(left, right);
  return b.compare(operator, b.convert(left, type), b.convert(right, type));
}

export function binary(operator: BinaryOperator, left: ir.Expression, right: ir.Expression, at: number): ir.Expression {
  if (!isLogical(operator) && !isArithmetic(operator)) return compare(operator, left, right);
  const type = isLogical(operator) ? BOOL : operator === '%' ? I32 : commonType(left, right);
  return operation(operator, b.convert(left, type), b.convert(right, type), at);
}

/** Arithmetic with a double is double, and any other is int. */
function commonType(left: ir.Expression, right: ir.Expression): Type {
  return left.type.kind === 'f32' || right.type.kind === 'f32' ? F32 : I32;
}
