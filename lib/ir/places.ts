import type { Expression, Func, Place, Variable } from './nodes.js';
import type { RecordField } from './types.js';

/** What keeps a value: a variable, a field of all the records of a type, or a function for its result. */
export type Holder = Variable | RecordField | Func;

export function holderOf(node: Expression): Holder | undefined {
  if (node.kind === 'read') return node.variable;
  if (node.kind === 'call') return node.func;
  return node.kind === 'field' && node.object.type.kind === 'record' ? node.object.type.fields[node.index] : undefined;
}

export function isField(holder: Holder): holder is RecordField {
  return !('storage' in holder || 'body' in holder);
}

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

/** The variables that a call's operands fill, in their order. */
export function inputsOf({ receiver, parameters }: Func): readonly Variable[] {
  return receiver ? [receiver, ...parameters] : parameters;
}
