// The IR's aggregates are references, and Kazm's are values. The lowering keeps the two alike by one rule: every
// variable, field and element owns its value, so whatever is stored, passed or returned from a place is copied.
import { mayWrite } from '../../../ir/analysis/inert.js';
import * as b from '../../../ir/build.js';
import type { Expression, Place, Variable } from '../../../ir/nodes.js';

export function isPlace(node: Expression): node is Place {
  return node.kind === 'read' || node.kind === 'field' || node.kind === 'element';
}

/** The variable that the expression is, or is a part of. */
export function rootOf(node: Expression): Variable | undefined {
  let whole = node;
  while (whole.kind === 'field' || whole.kind === 'element')
    whole = whole.kind === 'field' ? whole.object : whole.array;
  return whole.kind === 'read' ? whole.variable : undefined;
}

/** A value that no variable shares. */
export function owned(value: Expression): Expression {
  return rootOf(value) ? b.copy(value) : value;
}

/** The operands, each copied if a later one might change it before it is used. */
export function snapshots(operands: readonly Expression[]): Expression[] {
  const lastWriter = operands.findLastIndex(mayWrite);
  return operands.map((operand, n) => (n < lastWriter ? owned(operand) : operand));
}

/** Rewrites the indices on the way to a place, in the order in which they are evaluated. */
export function mapIndices(place: Place, rewrite: (index: Expression) => Expression): Place {
  const whole = (node: Expression) => (isPlace(node) ? mapIndices(node, rewrite) : node);
  if (place.kind === 'read') return place;
  if (place.kind === 'field') return { ...place, object: whole(place.object) };
  return { ...place, array: whole(place.array), index: rewrite(place.index) };
}

export function indicesOf(place: Place): Expression[] {
  const indices: Expression[] = [];
  mapIndices(place, (index) => {
    indices.push(index);
    return index;
  });
  return indices;
}

/** Values that are evaluated ahead of the expression that uses them. */
export class Held {
  private readonly stores: Expression[] = [];

  value(name: string, value: Expression): Expression {
    if (value.kind === 'constant') return value;
    const temporary = b.read(b.temporary(name, value.type));
    this.stores.push(b.assign(temporary, value));
    return temporary;
  }

  /** The place with its indices evaluated, so that it can be named again, or later. */
  place(place: Place): Place {
    return mapIndices(place, (index) => this.value('index', index));
  }

  /** Like `place`, for one that is named twice with nothing evaluated in between. */
  repeatable(place: Place): Place {
    return indicesOf(place).every(({ kind }) => kind === 'constant' || kind === 'read') ? place : this.place(place);
  }

  /** Evaluates what is held, then the effects, and gives the result. */
  before(result: Expression, ...effects: Expression[]): Expression {
    return b.sequence(this.stores.concat(effects), result);
  }
}
