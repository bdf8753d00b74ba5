import { constantValue, integerValue } from '../../semantics/integers.js';
import type * as ast from './ast.js';

/** The value of an int literal, with or without a minus sign. */
export function literalOf(node: ast.Expression): bigint | undefined {
  if (node.kind === 'Int') return integerValue(node.text);
  const negative = node.kind === 'Unary' && node.operator === '-' && node.operand.kind === 'Int';
  return negative ? -integerValue(node.operand.text) : undefined;
}

/** The value of an expression made of int literals and arithmetic. */
export function constantOf(node: ast.Expression): bigint | undefined {
  return constantValue(node, 64);
}
