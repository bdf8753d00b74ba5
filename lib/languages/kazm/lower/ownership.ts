// The IR's aggregates are references, and Kazm's are values. The lowering keeps the two alike by one rule: every
// variable, field and element owns its value, so whatever is stored, passed or returned from a place is copied.

import * as b from '../../../ir/build.js';
import { mayWrite } from '../../../ir/inert.js';
import type { Expression } from '../../../ir/nodes.js';
import { rootOf } from '../../../ir/places.js';

/** A value that no variable shares. */
export function owned(value: Expression): Expression {
  return rootOf(value) ? b.copy(value) : value;
}

/** The operands, each copied if a later one might change it before it is used. */
export function snapshots(operands: readonly Expression[]): Expression[] {
  const lastWriter = operands.findLastIndex(mayWrite);
  return operands.map((operand, n) => (n < lastWriter ? owned(operand) : operand));
}
