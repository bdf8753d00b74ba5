// How each numeric operation of the IR is written. An i32 is a number kept whole by `| 0`, an f32 is one rounded by
// Math.fround, and an i64 is a number or a bigint (see runtime-js/int64.js).
import type * as es from 'estree';
import { $narrow } from '../../runtime-js/int64.js';
import type { Arithmetic, Constant } from '../ir/nodes.js';
import type { Type } from '../ir/types.js';
import * as js from './estree.js';

const SYMBOLS = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  remainder: '%',
  and: '&',
  or: '|',
  xor: '^',
} as const;

export function constant({ value }: Constant): es.Expression {
  const held = typeof value === 'bigint' ? $narrow(value) : value;
  if (typeof held === 'number') return js.number(held);
  if (typeof held === 'bigint') return js.bigint(held);
  return typeof held === 'string' ? js.string(held) : js.boolean(held);
}

export function arithmetic(
  { type, operator, exact }: Arithmetic,
  left: es.Expression,
  right: es.Expression,
): es.Expression {
  if (operator === 'power') return js.call('$power', [left, right]);
  const plain = js.binary(SYMBOLS[operator], left, right);
  if (type.kind === 'f64') return plain;
  if (type.kind === 'f32') return js.math('fround', plain);
  if (type.kind === 'i64') {
    if (!exact) return js.call(`$${operator}`, [left, right]);
    return operator === 'divide' ? js.math('trunc', plain) : plain;
  }
  switch (operator) {
    case 'add':
    case 'subtract':
      return exact ? plain : wrap(js.binary(SYMBOLS[operator], unwrapSum(left), unwrapSum(right)));
    case 'multiply':
      return exact ? plain : js.math('imul', left, right);
    case 'divide':
      return wrap(plain);
    case 'remainder':
      return exact ? plain : wrap(plain);
    default:
      return plain;
  }
}

export function negate(type: Type, operand: es.Expression): es.Expression {
  if (type.kind === 'i64') return js.call('$subtract', [js.number(0), operand]);
  const negated = js.unary('-', operand);
  return type.kind === 'i32' ? wrap(negated) : negated;
}

export function convert(from: Type, to: Type, operand: es.Expression): es.Expression {
  if (from.kind === 'bool') return js.conditional(operand, js.number(1), js.number(0));
  const isFloat = from.kind === 'f32' || from.kind === 'f64';
  if (from.kind === 'i64' || (isFloat && to.kind === 'i64'))
    throw new Error(`no conversion from ${from.kind} to ${to.kind}`);
  const whole = isFloat ? js.call('$truncate', [operand]) : operand;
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

function wrap(value: es.Expression): es.Expression {
  return js.binary('|', value, js.number(0));
}

/** A sum inside a sum needs no wrapping of its own: doubles hold it exactly until the outer one wraps. */
function unwrapSum(node: es.Expression): es.Expression {
  if (node.type !== 'BinaryExpression' || node.operator !== '|') return node;
  const { left, right } = node;
  const isSum = left.type === 'BinaryExpression' && (left.operator === '+' || left.operator === '-');
  return isSum && right.type === 'Literal' && right.value === 0 ? left : node;
}
