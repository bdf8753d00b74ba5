import * as b from '../ir/build.js';
import type { Expression } from '../ir/nodes.js';
import { isRingOperation } from '../ir/terms.js';
import { I32 } from '../ir/types.js';

/**
 * The low 32 bits of a sum or a product of 64-bit ints, in 32-bit arithmetic. `operand` gives each innermost operand, if
 * that is sure to be a JavaScript number.
 */
export function lowBits(
  node: Expression,
  operand: (node: Expression) => Expression | undefined,
): Expression | undefined {
  if (node.kind === 'constant') return b.number(I32, BigInt(node.value));
  if (node.kind === 'convert' && node.operand.type.kind === 'i64') return lowBits(node.operand, operand);
  if (!isRingOperation(node)) {
    const value = operand(node);
    return value && b.convert(value, I32);
  }
  const [left, right] = [lowBits(node.left, operand), lowBits(node.right, operand)];
  return left && right && b.arithmetic(node.operator, left, right, 0);
}
