import * as b from '../../../ir/build.js';
import { hasValidLength } from '../../../ir/limits.js';
import type { Expression, Variable } from '../../../ir/nodes.js';
import { contains, renamer } from '../../../ir/traverse.js';
import { isAggregate, type Type } from '../../../ir/types.js';
import type { Parts } from './holding.js';
import { Indivisible } from './shapes.js';

/**
 * The leaves of a list's new elements, each as a value that stands alone, since each has a list of its own to fill.
 * That is so where a constructor only stores constants, and gives empty lists their lengths. Nothing that it stores may
 * fail, since it may be overwritten, or be made in another order.
 */
export function separate({ effects, leaves }: Parts, list: Type): Expression[] {
  const values = new Map<Variable, Expression>();
  const known = renamer((variable) => values.get(variable));
  const refuse = () => new Indivisible(innermost(list));
  for (const effect of effects) {
    if (effect.kind !== 'assign' || effect.target.kind !== 'read') throw refuse();
    const [{ variable }, given] = [effect.target, anew(effect.value, values)];
    const value = contains(given, isUnknown) ? given : known(given);
    if (variable.storage !== 'temporary' || !standsAlone(value) || contains(value, mayFail)) throw refuse();
    values.set(variable, value);
  }
  const fills = leaves.map((leaf) => (contains(leaf, isUnknown) ? leaf : known(leaf)));
  if (!fills.every(standsAlone) || fills.some((fill) => !isAggregate(fill.type) && fill.kind !== 'constant'))
    throw refuse();
  return fills;
}

/** Resizing a list that is known to be empty makes a new one. */
function anew(node: Expression, values: ReadonlyMap<Variable, Expression>): Expression {
  if (node.kind !== 'allocate' || node.prefix?.kind !== 'read') return node;
  return b.isEmptyLiteral(values.get(node.prefix.variable)) ? { ...node, prefix: undefined } : node;
}

function isUnknown(node: Expression): boolean {
  if (node.kind === 'intrinsic') return node.name !== 'text';
  if (node.kind === 'allocate') return node.prefix !== undefined;
  return !['constant', 'read', 'construct', 'copy'].includes(node.kind);
}

function mayFail(node: Expression): boolean {
  return node.kind === 'allocate' && (!hasValidLength(node) || isAggregate(node.fill.type));
}

function standsAlone(value: Expression): boolean {
  return !contains(value, isUnknown);
}

function innermost(type: Type): Type {
  return type.kind === 'list' ? innermost(type.element) : type;
}
