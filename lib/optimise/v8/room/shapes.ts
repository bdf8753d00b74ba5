import { isInt32Constant } from '../../../ir/intervals.js';
import type { Allocate, Expression, Variable } from '../../../ir/nodes.js';
import { isWide } from '../../../ir/types.js';

export function variableOf(node: Expression | undefined): Variable | undefined {
  return node?.kind === 'read' ? node.variable : undefined;
}

/** Whether the value is the list with another length, or a new one, and any new elements are a number that all forms hold. */
export function refills(list: Variable, value: Expression): value is Allocate {
  if (value.kind !== 'allocate' || value.fill.kind !== 'constant') return false;
  const { type } = value.fill;
  const fits = type.kind !== 'i64' || isWide(type) || isInt32Constant(value.fill);
  return fits && (!value.prefix || variableOf(value.prefix) === list);
}
