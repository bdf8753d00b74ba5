// Arrays that serve one list after another, and only ever grow (runtime-js/values/room.js).
import { $SHORTEST_PACKED } from '../../../runtime-js/values/lists.js';
import * as b from '../../ir/build.js';
import { lengthLimit } from '../../ir/limits.js';
import type { Allocate, Declare, Expression, Read, Variable } from '../../ir/nodes.js';
import { elementOf, type Type } from '../../ir/types.js';

/** It starts long enough to be a typed array. */
export function declareRoomy(array: Variable, type: Type): Declare {
  return b.declare(array, b.allocate(type, b.i64($SHORTEST_PACKED), b.zero(elementOf(type), 0), 0), 0);
}

/** Makes the array hold what the allocation would give at this length, with its first `kept` elements as they are. */
export function stretch(array: Read, kept: Expression, length: Expression, node: Allocate): Expression {
  return b.assign(array, b.intrinsic('stretch', [array, kept, length, node.fill, b.i64(lengthLimit(node))], node.at));
}
