// Changing how values are held. A representation is a part of a type, so all that may hold one value must change together.

import type { Aliases, Location } from '../analysis/aliases.js';
import type { Analyses } from '../analysis/index.js';
import * as b from '../ir/build.js';
import type { Expression, Place, Variable } from '../ir/nodes.js';
import { inputsOf, isPlace, lastOf } from '../ir/places.js';
import {
  type ArrayType,
  elementOf,
  isAggregate,
  isIndexed,
  type ListType,
  type RecordField,
  type Type,
} from '../ir/types.js';

/** The new type of the lists or arrays of an alias class, whose elements already have theirs. */
export type Choice = (type: ArrayType | ListType, aliasClass: Location) => Type;

export class Retyping {
  constructor(
    private readonly aliases: Aliases,
    private readonly choose: Choice,
  ) {}

  /** Gives the variables, fields and results their new types. Their nodes must then go through `retyped`. */
  apply(analyses: Analyses): void {
    const { globals, records } = analyses.program;
    const holders = new Set<Variable | RecordField>([
      ...globals.map(({ variable }) => variable),
      ...records.flatMap(({ fields }) => fields),
    ]);
    for (const func of analyses.functions) {
      const { variables, declared } = analyses.usage(func);
      for (const variable of [...inputsOf(func), ...variables, ...declared.map(({ variable }) => variable)])
        holders.add(variable);
      func.result = this.typeAt(this.aliases.at(func), func.result);
    }
    for (const holder of holders) holder.type = this.typeAt(this.aliases.at(holder), holder.type);
  }

  typeOf(node: Expression): Type {
    return isAggregate(node.type) ? this.typeAt(this.aliases.of(node), node.type) : node.type;
  }

  private typeAt(location: Location, type: Type): Type {
    if (type.kind === 'tuple')
      return { ...type, members: type.members.map((member, n) => this.typeAt(location.part(n), member)) };
    if (!isIndexed(type)) return type;
    const element = this.typeAt(location.part(), type.element);
    return this.choose(element === type.element ? type : { ...type, element }, location.leader);
  }
}

/** The node, whose operands are done, with the type that follows from them. One that makes an aggregate gets `made`. */
export function retyped(node: Expression, made: Type): Expression {
  if (isPlace(node)) return retypedPlace(node);
  const target = node.kind === 'assign' && retypedPlace(node.target);
  if (target) return target === node.target && target.type === node.type ? node : b.assign(target, node.value);
  const follows = node.kind === 'sequence' ? lastOf(node).type : node.kind === 'call' ? node.func.result : made;
  return follows === node.type ? node : { ...node, type: follows };
}

function retypedPlace(place: Place): Place {
  if (place.kind === 'read') return place.type === place.variable.type ? place : b.read(place.variable);
  const type = place.kind === 'field' ? b.field(place.object, place.index).type : elementOf(place.array.type);
  return type === place.type ? place : { ...place, type };
}
