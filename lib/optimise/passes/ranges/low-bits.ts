import * as b from '../../../ir/build.js';
import { INT32, type Interval, SAFE, within } from '../../../ir/intervals.js';
import type { Arithmetic, Expression } from '../../../ir/nodes.js';
import { I32 } from '../../../ir/types.js';

/** A large number that is not negative, modulo a power of two, is its low bits, which 32-bit arithmetic gives. */
export function lowBits({ type, operator, left, right, bounds }: Arithmetic): Expression | undefined {
  if (type.kind !== 'i64' || operator !== 'remainder' || right.kind !== 'constant' || !bounds) return undefined;
  const modulus = Number(right.value);
  const isPower = modulus > 0 && modulus <= 2 ** 31 && (modulus & (modulus - 1)) === 0;
  const low = isPower && bounds.left.low >= 0 && !within(bounds.left, INT32) && lowHalf(left, bounds.left);
  return low ? b.convert(b.arithmetic('and', low, b.number(I32, modulus - 1), 0), type) : undefined;
}

function lowHalf(node: Expression, range: Interval): Expression | undefined {
  if (node.kind === 'constant' && typeof node.value === 'bigint') return b.number(I32, node.value);
  if (node.kind !== 'arithmetic' || !node.bounds || !['add', 'subtract', 'multiply'].includes(node.operator))
    return within(range, SAFE) ? b.convert(node, I32) : undefined;
  const [left, right] = [lowHalf(node.left, node.bounds.left), lowHalf(node.right, node.bounds.right)];
  return left && right && b.arithmetic(node.operator, left, right, 0);
}
