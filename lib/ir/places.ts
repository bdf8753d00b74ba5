import type { Expression, Place, Variable } from './nodes.js';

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

/** Whether both are the same path from one variable, with only constants and locals for indices. */
export function samePlace(a: Expression, b: Expression): boolean {
  if (a.kind === 'read' && b.kind === 'read') return a.variable === b.variable;
  if (a.kind === 'field' && b.kind === 'field') return a.index === b.index && samePlace(a.object, b.object);
  if (a.kind !== 'element' || b.kind !== 'element' || !samePlace(a.array, b.array)) return false;
  if (a.index.kind === 'constant' && b.index.kind === 'constant') return a.index.value === b.index.value;
  return a.index.kind === 'read' && a.index.variable.storage !== 'global' && samePlace(a.index, b.index);
}
