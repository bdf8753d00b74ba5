// Sums of integers, taken apart.
import type { Arithmetic, Expression } from './nodes.js';
import { isInteger } from './types.js';

/** Whether it is a sum, a difference or a product of integers: an operation that cannot fail, and wraps alike at any width. */
export function isRingOperation(node: Expression): node is Arithmetic & { operator: 'add' | 'subtract' | 'multiply' } {
  if (node.kind !== 'arithmetic' || !isInteger(node.type)) return false;
  return node.operator === 'add' || node.operator === 'subtract' || node.operator === 'multiply';
}

/** An integer as `base + offset`, where the offset is constant. */
export function offsetOf(node: Expression): { base: Expression; offset: bigint } {
  const isSum = node.kind === 'arithmetic' && (node.operator === 'add' || node.operator === 'subtract');
  if (!isSum || node.right.kind !== 'constant' || !isInteger(node.type)) return { base: node, offset: 0n };
  const { base, offset } = offsetOf(node.left);
  return { base, offset: offset + BigInt(node.right.value) * (node.operator === 'add' ? 1n : -1n) };
}

/** An index as `rows + column + shift`. The column is likely to be a loop's counter, and is evaluated after the rows. */
export function termsOfIndex(index: Expression): { rows: Expression[]; column: Expression; shift: number } {
  const { base, offset } = offsetOf(index);
  const isSum = base.kind === 'arithmetic' && base.operator === 'add';
  const { rows, column, shift } = isSum ? termsOfIndex(base.right) : { rows: [], column: base, shift: 0 };
  return { rows: isSum ? [base.left, ...rows] : rows, column, shift: (shift + Number(offset)) | 0 };
}
