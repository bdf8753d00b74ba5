// Declaring variables, and printing what they hold.
import type { Expression, Statement, Type, Variable } from '../../dialect/nodes.js';
import * as t from '../../dialect/tree.js';
import { INT, int } from '../../dialect/tree.js';
import type { Context } from './context.js';
import { counting } from './counting.js';
import { expression, lengthOf, place, reduced, SHORTEST_LIST, stored } from './expressions.js';
import { constant } from './literals.js';

export function anyScalar(g: Context) {
  return g.chance(0.45) ? INT : g.pick(g.dialect.scalars);
}

export function anyType(g: Context, aggregates = g.aggregates) {
  return (g.chance(g.has('values') ? 0.5 : 0.3) && g.pick(aggregates)) || anyScalar(g);
}

/** Whether the default value has an empty list in it, which most indices would miss. */
export function startsEmpty(type: Type): boolean {
  return type.kind === 'list' || (type.kind === 'tuple' && t.partsOf(type).some(startsEmpty));
}

export function listSize(g: Context): Expression {
  const unknown = g.slips(0.5) && place(g, INT, 0);
  if (unknown) return t.binary(t.binary(unknown, '%', int(4)), '*', int(g.pick([1, 1, 2 ** 29, 2 ** 60])));
  if (g.scopes.length <= 2 && g.chance(g.style.longArrays / 2)) return int(64);
  return g.chance(0.6)
    ? int(g.between(SHORTEST_LIST, 6))
    : t.binary(reduced(expression(g, INT, 1), int(4)), '+', int(SHORTEST_LIST));
}

function initialised(g: Context, variable: Variable) {
  const { type } = variable;
  if (type.kind === 'list' && !g.has('values')) {
    const items = g.times(0, 5, () => expression(g, INT, 1));
    return t.declare(
      variable,
      t.build(type, items),
      int(Math.max(items.length + g.pick([0, 0, 0, 1, 1, 2, 2, 64]), SHORTEST_LIST)),
    );
  }
  if (type.kind === 'list' && !startsEmpty(t.elementOf(type)) && g.chance(0.4))
    return t.declare(variable, undefined, listSize(g));
  if (!startsEmpty(type) && g.chance(0.2)) return t.declare(variable);
  if (g.has('initialisers')) return t.declare(variable, stored(g, type, 2));
  return t.declare(
    variable,
    g.has('literalInitialisers') && (type.length ?? 0) <= 8 ? constant(g, type, true) : undefined,
  );
}

export function declaration(g: Context, type = anyType(g), name = g.name()) {
  return g.with({ hidden: name }, () => initialised(g, { name, type }));
}

/** Declares a variable, and gives it a value afterwards where the language has no initialisers. */
export function local(g: Context, type: Type): Statement[] {
  const made = declaration(g, type);
  const statements = g.add(made);
  const { variable } = made;
  const assigns = !g.has('initialisers') && t.isScalar(variable.type) && g.dialect.declarations === 'anywhere';
  return assigns && g.chance(0.8) ? [...statements, t.set(t.use(variable), stored(g, variable.type, 1))] : statements;
}

export const show = (g: Context, ...values: Expression[]) => t.print(...values, g.style.separator);

/** Prints every scalar of a place. */
export function dump(g: Context, node: Expression): Statement[] {
  const { type } = node;
  if (t.isScalar(type)) return [show(g, node)];
  if (type.members) return type.members.flatMap((_, position) => dump(g, t.member(node, position)));
  if (type.length && type.length <= 2)
    return g.times(type.length, type.length, (at) => dump(g, t.index(node, int(at)))).flat();
  return counting(g, { from: int(0), to: lengthOf(node), orderly: true }, (counter) => dump(g, t.index(node, counter)));
}

/** The types whose values can be assigned as a whole, and changed in part. */
export const wholeTypes = (g: Context) =>
  g.has('values') ? [...g.aggregates, t.STRING] : g.has('arrayValues') ? g.aggregates : [];
