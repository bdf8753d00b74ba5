import { INT32, within } from '../../ir/intervals.js';
import type { Expression } from '../../ir/nodes.js';
import { isWide } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';

/**
 * Has hot 64-bit arithmetic try small numbers on the spot, before it calls the runtime. An engine learns how large the
 * numbers are for each place in the code, so in a shared function one large number would slow every sum.
 */
export function expectSmallInts(survey: Survey, heat: Heat): void {
  for (const func of heat.functions) {
    if (survey.usage(func).hasInt64) func.body = heat.mapDeep(func, (node, isHot) => (isHot ? marked(node) : node));
  }
}

function marked(node: Expression): Expression {
  if (node.kind !== 'arithmetic' || node.type.kind !== 'i64' || isWide(node.type)) return node;
  const { operator, exact, bounds } = node;
  const divides = operator === 'divide' || operator === 'remainder';
  const isSmall = bounds && within(bounds.left, INT32) && within(bounds.right, INT32);
  return !exact || (divides && !isSmall) ? { ...node, expectsSmall: true } : node;
}
