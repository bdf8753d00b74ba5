import { integerValue } from '../../semantics/rules.js';
import type * as ast from './ast.js';

/** The value of an int literal, with or without a minus sign. */
export function literalOf(node: ast.Expression): bigint | undefined {
  if (node.kind === 'Int') return integerValue(node.text);
  const negative = node.kind === 'Unary' && node.operator === '-' && node.operand.kind === 'Int';
  return negative ? -integerValue(node.operand.text) : undefined;
}

/** The value of an expression made of int literals and arithmetic. */
export function constantOf(node: ast.Expression): bigint | undefined {
  if (node.kind !== 'Binary') return literalOf(node);
  const right = constantOf(node.right);
  const left = right === undefined ? undefined : constantOf(node.left);
  const value = left === undefined || right === undefined ? undefined : apply(node.operator, left, right);
  return value === undefined ? undefined : BigInt.asIntN(64, value);
}

function apply(operator: ast.BinaryOperator, left: bigint, right: bigint): bigint | undefined {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (right === 0n) return undefined;
  if (operator === '/') return left / right;
  return operator === '%' ? left % right : undefined;
}
