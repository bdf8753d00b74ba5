// Constants, of the values that the style likes.
import type { Expression, Type } from '../../dialect/nodes.js';
import { build, elementOf, INT, int, isScalar, literal } from '../../dialect/tree.js';
import type { Context } from './context.js';

/** A scalar or an array. `bare` allows no signs. */
export function constant(g: Context, type: Type, bare = false): Expression {
  if (!isScalar(type)) {
    const items = Array.from({ length: type.length ?? 0 }, () => constant(g, elementOf(type), true));
    return build(type, items);
  }
  const value = g.style.constant(g, type);
  return bare && typeof value === 'bigint' && value < 0n ? int(-value - 1n) : literal(type, value);
}

export const nonZero = (g: Context): Expression => literal(INT, g.style.constant(g, INT) || -1n);
