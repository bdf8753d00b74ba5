// Builders for IR nodes. They work out types and add the run-time checks, so that no lowering can forget one.
import { passes, point } from './intervals.js';
import { type IntrinsicName, resultOf } from './intrinsics.js';
import type * as ir from './nodes.js';
import { offsetOf } from './terms.js';
import {
  BOOL,
  elementCount,
  elementOf,
  I32,
  I64,
  isAggregate,
  isInteger,
  membersOf,
  STRING,
  type Type,
  typeName,
  VOID,
} from './types.js';

export function variable(name: string, type: Type, storage: ir.Variable['storage'] = 'local'): ir.Variable {
  return { name, type, storage };
}

/** A variable of the program's own, which a debugger shows. */
export function named(name: string, type: Type, storage: ir.Variable['storage'], at: number): ir.Variable {
  return { name, type, storage, at };
}

/** A variable that needs no `declare`, for keeping a value inside an expression. */
export function temporary(name: string, type: Type): ir.Variable {
  return { name, type, storage: 'temporary' };
}

/** A function that the compiler adds, such as a program's `setup` and `start`. */
export function procedure(name: string, body: readonly ir.Statement[], at = 0): ir.Func {
  return { name, parameters: [], result: VOID, body, at, synthetic: true };
}

/** Does nothing, and has no value. */
export const NOTHING: ir.Constant = { kind: 'constant', type: VOID, value: 0 };

/** An integer, char or float constant, wrapped or rounded to its type. */
export function number(type: Type, value: number | bigint): ir.Constant {
  return { kind: 'constant', type, value: fit(type, value) };
}

export function i64(value: number): ir.Constant {
  return number(I64, value);
}

function fit(type: Type, value: number | bigint): number | bigint {
  switch (type.kind) {
    case 'i32':
      return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value | 0;
    case 'char':
      return typeof value === 'bigint' ? Number(BigInt.asUintN(8, value)) : value & 0xff;
    case 'i64':
      return BigInt.asIntN(64, BigInt(value));
    case 'f32':
      return Math.fround(Number(value));
    case 'f64':
      return Number(value);
    default:
      throw new Error(`${typeName(type)} is not a number`);
  }
}

export function bool(value: boolean): ir.Constant {
  return { kind: 'constant', type: BOOL, value };
}

export function string(value: string): ir.Constant {
  return { kind: 'constant', type: STRING, value };
}

/** Zero, false or empty, all the way down. */
export function zero(type: Type, at: number): ir.Expression {
  switch (type.kind) {
    case 'bool':
      return { ...bool(false), unset: true };
    case 'string':
      return { ...string(''), unset: true };
    case 'array':
      return allocate(type, number(I32, elementCount(type)), zero(type.element, at), at);
    case 'list':
      return construct(type, []);
    case 'tuple':
    case 'record':
      return construct(
        type,
        membersOf(type).map((member) => zero(member, at)),
      );
    default:
      return { ...number(type, 0), unset: true };
  }
}

export function undefinedValue(type: Type): ir.Undefined {
  return { kind: 'undefined', type };
}

export function read(variable: ir.Variable): ir.Read {
  return { kind: 'read', type: variable.type, variable };
}

/** An index and its place in the source. */
export interface Subscript {
  index: ir.Expression;
  at: number;
}

/** A checked element: of a list with one subscript, or of an array with one for each dimension. */
export function element(array: ir.Expression, subscripts: readonly Subscript[]): ir.Element {
  const [first, ...rest] = subscripts;
  if (!first) throw new Error('an element needs a subscript');
  const { at } = first;
  const type = elementOf(array.type);
  if (array.type.kind !== 'array') return { kind: 'element', type, array, index: first.index, checked: true, at };
  const { dimensions } = array.type;
  let index: ir.Expression = check('index', first.index, at, dimensions[0]);
  rest.forEach((subscript, n) => {
    const size = dimensions[n + 1] ?? 0;
    const row = exactly('multiply', index, number(I32, size));
    index = exactly('add', row, check('index', subscript.index, subscript.at, size));
  });
  return { kind: 'element', type, array, index, checked: false, at };
}

/** An element that is known to exist, by its place in the flat storage. */
export function elementAt(array: ir.Expression, position: number): ir.Element {
  return { kind: 'element', type: elementOf(array.type), array, index: number(I32, position), checked: false, at: 0 };
}

export function field(object: ir.Expression, index: number): ir.Field {
  const { type: whole } = object;
  const type = whole.kind === 'record' ? whole.fields[index]?.type : membersOf(whole)[index];
  if (!type) throw new Error(`${typeName(whole)} has no member ${index}`);
  return { kind: 'field', type, object, index };
}

export function assign(target: ir.Place, value: ir.Expression): ir.Assign {
  return { kind: 'assign', type: target.type, target, value };
}

export function negate(operand: ir.Expression): ir.Expression {
  if (operand.kind === 'constant' && (typeof operand.value === 'number' || typeof operand.value === 'bigint')) {
    return number(operand.type, -operand.value);
  }
  return { kind: 'unary', type: operand.type, operator: 'negate', operand };
}

export const OPPOSITES = { '==': '!=', '!=': '==', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** The comparison that holds with its operands exchanged. */
export const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function not(operand: ir.Expression): ir.Expression {
  if (operand.kind === 'constant') return bool(!operand.value);
  if (operand.kind === 'unary') return operand.operand;
  // An ordering of floats has no opposite, because of NaN.
  if (operand.kind === 'compare' && isInteger(operand.left.type))
    return { ...operand, operator: OPPOSITES[operand.operator] };
  return { kind: 'unary', type: BOOL, operator: 'not', operand };
}

/** `at` is the operator's place, which a division by zero reports. */
export function arithmetic(
  operator: ir.ArithmeticOperator,
  left: ir.Expression,
  right: ir.Expression,
  at: number,
): ir.Arithmetic {
  const divides = isInteger(left.type) && (operator === 'divide' || operator === 'remainder');
  const test = divides ? 'divisor' : operator === 'power' ? 'exponent' : undefined;
  return {
    kind: 'arithmetic',
    type: left.type,
    operator,
    left,
    right: test ? check(test, right, at) : right,
    exact: false,
  };
}

/** Integer arithmetic that the caller knows to be exact. */
export function exactly(operator: ir.ArithmeticOperator, left: ir.Expression, right: ir.Expression): ir.Arithmetic {
  return { kind: 'arithmetic', type: left.type, operator, left, right, exact: true };
}

function check(test: ir.Check['test'], operand: ir.Expression, at: number, limit = 0): ir.Expression {
  const node: ir.Check = { kind: 'check', type: operand.type, test, operand, limit, at };
  return operand.kind === 'constant' && passes(node, point(BigInt(operand.value))) ? operand : node;
}

export function compare(operator: ir.Comparator, left: ir.Expression, right: ir.Expression): ir.Expression {
  if (right.kind === 'constant' && right.type.kind === 'bool' && (operator === '==' || operator === '!=')) {
    return right.value === (operator === '==') ? left : not(left);
  }
  return { kind: 'compare', type: BOOL, operator, left, right };
}

export function logical(operator: '&&' | '||', left: ir.Expression, right: ir.Expression): ir.Logical {
  return { kind: 'logical', type: BOOL, operator, left, right };
}

/** Whether all the conditions hold. */
export function all(conditions: readonly ir.Expression[]): ir.Expression {
  return conditions.length === 0 ? bool(true) : conditions.reduce((left, right) => logical('&&', left, right));
}

/** An integer plus a constant. The constants of a sum are joined, which gives the same even where it wraps. */
export function plus(node: ir.Expression, amount: bigint): ir.Expression {
  const { base, offset } = offsetOf(node);
  const total = offset + amount;
  if (base.kind === 'constant') return number(node.type, BigInt(base.value) + total);
  if (total === 0n) return base;
  return arithmetic(total < 0n ? 'subtract' : 'add', base, number(node.type, total < 0n ? -total : total), 0);
}

export function conditional(
  condition: ir.Expression,
  whenTrue: ir.Expression,
  whenFalse: ir.Expression,
): ir.Conditional {
  return { kind: 'conditional', type: whenTrue.type, condition, whenTrue, whenFalse };
}

/** Converts between numbers, chars and bools. Any value but zero is true. */
export function convert(operand: ir.Expression, type: Type): ir.Expression {
  if (operand.type.kind === type.kind) return operand;
  if (type.kind !== 'bool') return { kind: 'convert', type, operand };
  if (operand.kind === 'convert' && operand.operand.type.kind === 'bool') return operand.operand;
  return compare('!=', operand, number(operand.type, 0));
}

export function construct(type: Type, values: readonly ir.Expression[]): ir.Construct {
  return { kind: 'construct', type, values };
}

export function isEmptyLiteral(node: ir.Expression | undefined): boolean {
  return node?.kind === 'construct' && node.values.length === 0;
}

export function allocate(type: Type, length: ir.Expression, fill: ir.Expression, at: number): ir.Allocate {
  return { kind: 'allocate', type, prefix: undefined, length, fill, counts: elementOf(type), at };
}

/** The list with a new length. Store the result where the list came from. */
export function resize(list: ir.Expression, length: ir.Expression, fill: ir.Expression, at: number): ir.Allocate {
  return { ...allocate(list.type, length, fill, at), prefix: list };
}

/** A list's length, as an `i32` or an `i64`. */
export function length(operand: ir.Expression, type: Type): ir.Length {
  return { kind: 'length', type, operand };
}

/** A value that shares nothing with the operand. A scalar, or an aggregate made on the spot, is that already. */
export function copy(operand: ir.Expression): ir.Expression {
  const fresh = operand.kind === 'copy' || operand.kind === 'allocate' || operand.kind === 'intrinsic';
  return fresh || !isAggregate(operand.type) ? operand : { kind: 'copy', type: operand.type, operand };
}

export function call(func: ir.Func, operands: readonly ir.Expression[], at: number): ir.Call {
  return { kind: 'call', type: func.result, func, operands, at };
}

export function intrinsic(name: IntrinsicName, operands: readonly ir.Expression[], at: number): ir.Intrinsic {
  return { kind: 'intrinsic', type: resultOf(name, operands), name, operands, at };
}

/** Evaluates `effects`, and then gives `value`. */
export function sequence(effects: readonly ir.Expression[], value: ir.Expression): ir.Expression {
  return effects.length === 0 ? value : { kind: 'sequence', type: value.type, operands: [...effects, value] };
}

/** Evaluates `effects`, and has no value. */
export function perform(...effects: ir.Expression[]): ir.Expression {
  return sequence(effects, NOTHING);
}

export function declare(variable: ir.Variable, value: ir.Expression, at: number): ir.Declare {
  return { kind: 'declare', variable, value, at };
}

export function evaluate(value: ir.Expression, at: number): ir.Evaluate {
  return { kind: 'evaluate', value, at };
}

/** The statement `variable = value`. */
export function set(variable: ir.Variable, value: ir.Expression, at: number): ir.Evaluate {
  return evaluate(assign(read(variable), value), at);
}

export function branch(arms: readonly ir.Arm[], otherwise: readonly ir.Statement[], at: number): ir.If {
  return { kind: 'if', arms, otherwise, at };
}

/** An `if` with one arm. */
export function when(condition: ir.Expression, body: readonly ir.Statement[], at: number): ir.If {
  return branch([{ condition, body, at }], [], at);
}

export function loop(
  parts: Pick<ir.Loop, 'body'> & Partial<Pick<ir.Loop, 'before' | 'after' | 'step'>>,
  at: number,
): ir.Loop {
  return { kind: 'loop', before: parts.before, body: parts.body, after: parts.after, step: parts.step, at };
}

/** A loop whose test is written after its body. */
export function doWhile(body: readonly ir.Statement[], after: ir.Expression, at: number, afterAt: number): ir.Loop {
  return { ...loop({ body, after }, at), afterAt };
}

export function jump(kind: 'break' | 'continue', at: number): ir.Jump {
  return { kind, at };
}

export function returns(value: ir.Expression | undefined, at: number): ir.Return {
  return { kind: 'return', value, at };
}

export function block(body: readonly ir.Statement[], at: number): ir.Block {
  return { kind: 'block', body, at };
}
