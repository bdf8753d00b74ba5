// How each numeric operation of the IR is written. An i32 is a number kept whole by `| 0`, an f32 is one rounded by
// Math.fround, an i64 is a number or a bigint (runtime-js/values/int64.js), and a wide i64 is a bigint
// (runtime-js/values/wide.js).
import type * as es from 'estree';
import { $narrow } from '../../runtime-js/values/int64.js';
import { INT32, within } from '../ir/intervals.js';
import type { Arithmetic, Constant } from '../ir/nodes.js';
import { isWide, type Type } from '../ir/types.js';
import * as js from './estree.js';

export const SYMBOLS = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  remainder: '%',
  and: '&',
  or: '|',
  xor: '^',
} as const;

type Operator = keyof typeof SYMBOLS;

export function constant({ type, value }: Constant): es.Expression {
  const held = typeof value === 'bigint' && !isWide(type) ? $narrow(value) : value;
  if (typeof held === 'number') return js.number(held);
  if (typeof held === 'bigint') return js.bigint(held);
  return typeof held === 'string' ? js.string(held) : js.boolean(held);
}

export function arithmetic(node: Arithmetic, left: es.Expression, right: es.Expression): es.Expression {
  const { type, operator, exact, bounds } = node;
  if (operator === 'power') return js.call('$power', [left, right]);
  const plain = js.binary(SYMBOLS[operator], left, right);
  if (type.kind === 'f64') return plain;
  if (type.kind === 'f32') return js.math('fround', plain);
  if (type.kind !== 'i64') return int32(operator, exact, left, right);
  if (isWide(type)) return wideArithmetic(operator, left, right);
  if (!exact) return js.call(`$${operator}`, [left, right]);
  if (bounds && Object.values(bounds).every((range) => within(range, INT32))) return int32(operator, true, left, right);
  if (operator === 'remainder') return js.call('$remainder', [left, right]);
  const result = operator === 'divide' ? js.math('trunc', plain) : plain;
  const mayBeNegativeZero =
    operator !== 'add' && operator !== 'subtract' && !(bounds && bounds.left.low >= 0 && bounds.right.low >= 0);
  return mayBeNegativeZero ? js.binary('+', result, js.number(0)) : result;
}

/** Even where nothing can wrap, `| 0` stays: it spares the engine its own test for overflow. */
function int32(operator: Operator, exact: boolean, left: es.Expression, right: es.Expression): es.Expression {
  switch (operator) {
    case 'add':
    case 'subtract':
      return wrap(js.binary(SYMBOLS[operator], unwrap(left), unwrap(right)));
    case 'multiply':
      return exact && right.type === 'Literal' ? wrap(js.binary('*', left, right)) : js.math('imul', left, right);
    case 'divide':
    case 'remainder':
      return wrap(js.binary(SYMBOLS[operator], left, right));
    default:
      return js.binary(SYMBOLS[operator], left, right);
  }
}

/** Engines compile bigint arithmetic under `asIntN(64, …)` to machine instructions. A part needs none of its own, unless it must wait while another is computed. */
function wideArithmetic(operator: Operator, left: es.Expression, right: es.Expression): es.Expression {
  const divides = operator === 'divide' || operator === 'remainder';
  const plain = divides
    ? js.binary(SYMBOLS[operator], left, foldable(right))
    : js.binary(SYMBOLS[operator], right.type === 'Literal' ? unwrapWide(left) : left, unwrapWide(right));
  // A quotient wraps only for the least value over -1.
  if (operator === 'remainder' || (operator === 'divide' && right.type === 'Literal')) return plain;
  return wrapWide(plain);
}

function wrapWide(value: es.Expression): es.Expression {
  return js.call(js.member(js.id('BigInt'), 'asIntN'), [js.number(64), value]);
}

/** V8 unpacks a bigint literal each time it divides by it or compares with it, unless the literal is wrapped. */
export function foldable(operand: es.Expression): es.Expression {
  return operand.type === 'Literal' && typeof operand.value === 'bigint' ? wrapWide(operand) : operand;
}

export function negate(type: Type, operand: es.Expression): es.Expression {
  if (type.kind === 'i64') return js.call('$subtract', [js.number(0), operand]);
  const negated = js.unary('-', operand);
  return type.kind === 'i32' ? wrap(negated) : negated;
}

export function convert(from: Type, to: Type, operand: es.Expression): es.Expression {
  if (from.kind === 'bool') return js.conditional(operand, js.number(1), js.number(0));
  if (from.kind === 'i64' || to.kind === 'i64') return convertInt64(from, to, operand);
  const whole = from.kind === 'f32' || from.kind === 'f64' ? js.call('$truncate', [operand]) : operand;
  switch (to.kind) {
    case 'f32':
      return from.kind === 'char' ? operand : js.math('fround', operand);
    case 'f64':
      return operand;
    case 'char':
      return js.binary('&', whole, js.number(0xff));
    default:
      return whole;
  }
}

/** Only passes convert 64-bit ints: to and from the wide form, and through i32 where the value is known to fit. */
function convertInt64(from: Type, to: Type, operand: es.Expression): es.Expression {
  if (isWide(to)) return js.call(from.kind === 'i32' ? 'BigInt' : '$toWide', [operand]);
  if (isWide(from)) return js.call(to.kind === 'i32' ? '$lowHalf' : '$fromWide', [operand]);
  if (from.kind !== 'i32' && to.kind !== 'i32') throw new Error(`no conversion from ${from.kind} to ${to.kind}`);
  return to.kind === 'i32' && !isWrapped(operand) ? wrap(operand) : operand;
}

export function wrap(value: es.Expression): es.Expression {
  return js.binary('|', value, js.number(0));
}

/** A sum or an exact product inside a sum needs no wrapping of its own: a double holds it until the outer one wraps. */
function unwrap(node: es.Expression): es.Expression {
  if (!isWrapped(node)) return node;
  return node.left.type === 'BinaryExpression' && ['+', '-', '*'].includes(node.left.operator) ? node.left : node;
}

function isWrapped(node: es.Expression): node is es.BinaryExpression {
  return (
    node.type === 'BinaryExpression' && node.operator === '|' && node.right.type === 'Literal' && node.right.value === 0
  );
}

function unwrapWide(node: es.Expression): es.Expression {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return node;
  const { object } = node.callee;
  const inner = node.arguments[1];
  return object.type === 'Identifier' && object.name === 'BigInt' && inner?.type === 'BinaryExpression' ? inner : node;
}
