import type { Call, Func, Place } from '../../../ir/nodes.js';
import { inputsOf, isPlace } from '../../../ir/places.js';
import { isAggregate } from '../../../ir/types.js';
import type { Effects } from '../../analysis/effects.js';
import { isAround, pathOf } from '../../analysis/paths.js';

/**
 * The call's operand, if it is a place that holds one and the same aggregate from then until the call returns. The
 * callee may then name the place itself instead of its parameter.
 */
export function steadyPlace(call: Call, n: number, caller: Func, stores: Effects): Place | undefined {
  const [operand, root] = [call.operands[n], inputsOf(call.func)[n]];
  if (!operand || !root || !isPlace(operand) || !isAggregate(operand.type)) return undefined;
  const path = pathOf(operand);
  if (!path || stores.of(call.func).stepsFrom(root).includes('')) return undefined;
  const meanwhile = stores.in(call.operands.slice(n), stores.step(call));
  return stores.reaches(meanwhile, isAround, path, caller) ? undefined : operand;
}
