// The 64-bit arithmetic that may give large numbers.

import type { Ranges } from '../../../analysis/ranges/found.js';
import { SAFE } from '../../../ir/intervals.js';
import type { Arithmetic, Expression } from '../../../ir/nodes.js';
import { offsetOf } from '../../../ir/terms.js';

/** Whether it is an operation whose result may be beyond ±2^53. A step of one is not likely to get there. */
export function isUnbounded(node: Expression, ranges: Ranges): node is Arithmetic & { kind: 'arithmetic' } {
  if (node.kind !== 'arithmetic' || node.type.kind !== 'i64' || ranges.fits(node, SAFE)) return false;
  const { base, offset } = offsetOf(node);
  return base.kind !== 'read' || (offset !== 1n && offset !== -1n);
}

/** The unbounded operations at the top of an expression, and their other operands. */
export function termsOf(node: Expression, ranges: Ranges): Expression[] {
  return isUnbounded(node, ranges) ? [node, ...termsOf(node.left, ranges), ...termsOf(node.right, ranges)] : [node];
}

export function isLargeProduct(node: Expression, ranges: Ranges): boolean {
  return isUnbounded(node, ranges) && node.operator === 'multiply';
}

export function isBigConstant(node: Expression): boolean {
  return node.kind === 'constant' && node.type.kind === 'i64' && !Number.isSafeInteger(Number(node.value));
}
