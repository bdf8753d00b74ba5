import type { Element, Expression, Func, Place, Statement, Variable } from './nodes.js';
import type { RecordField } from './types.js';

/** What keeps a value: a variable, a field of all the records of a type, or a function for its result. */
export type Holder = Variable | RecordField | Func;

export function holderOf(node: Expression): Holder | undefined {
  if (node.kind === 'read') return node.variable;
  if (node.kind === 'call') return node.func;
  return node.kind === 'field' && node.object.type.kind === 'record' ? node.object.type.fields[node.index] : undefined;
}

/** What a sequence ends with, or else the expression itself. */
export function lastOf(node: Expression): Expression {
  const last = node.kind === 'sequence' ? node.operands.at(-1) : undefined;
  return last ? lastOf(last) : node;
}

export function isRead(node: Expression, variable: Variable): boolean {
  return node.kind === 'read' && node.variable === variable;
}

export function isPlace(node: Expression): node is Place {
  return node.kind === 'read' || node.kind === 'field' || node.kind === 'element';
}

/** The element that the node reads or assigns. */
export function elementIn(node: Expression): Element | undefined {
  const place = node.kind === 'assign' ? node.target : node;
  return place.kind === 'element' ? place : undefined;
}

/** The node with another element for the one that it reads or assigns. */
export function withElement(node: Expression, element: Element): Expression {
  return node.kind === 'assign' ? { ...node, target: element } : element;
}

/** What the place is an element or a field of. */
export function wholeOf(place: Place): Expression | undefined {
  return place.kind === 'element' ? place.array : place.kind === 'field' ? place.object : undefined;
}

/** The variable that the expression is, or is a part of. */
export function rootOf(node: Expression): Variable | undefined {
  let whole = node;
  while (whole.kind === 'field' || whole.kind === 'element')
    whole = whole.kind === 'field' ? whole.object : whole.array;
  return whole.kind === 'read' ? whole.variable : undefined;
}

/** Rewrites the elements on the way to a place, in the order in which they are reached. */
export function mapElements(place: Place, rewrite: (element: Element) => Element): Place {
  const whole = (node: Expression) => (isPlace(node) ? mapElements(node, rewrite) : node);
  if (place.kind === 'read') return place;
  if (place.kind === 'field') return { ...place, object: whole(place.object) };
  return rewrite({ ...place, array: whole(place.array) });
}

/** Rewrites the indices on the way to a place, in the order in which they are evaluated. */
export function mapIndices(place: Place, rewrite: (index: Expression) => Expression): Place {
  return mapElements(place, (element) => ({ ...element, index: rewrite(element.index) }));
}

export function indicesOf(place: Place): Expression[] {
  const indices: Expression[] = [];
  mapIndices(place, (index) => {
    indices.push(index);
    return index;
  });
  return indices;
}

/** Whether both are written alike, and only read and compute. They have one value as long as nothing is stored. */
export function sameValue(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case 'constant':
      return b.kind === a.kind && Object.is(a.value, b.value);
    case 'read':
      return b.kind === a.kind && a.variable === b.variable;
    case 'field':
      return b.kind === a.kind && a.index === b.index && sameValue(a.object, b.object);
    case 'element':
      return b.kind === a.kind && sameValue(a.array, b.array) && sameValue(a.index, b.index);
    case 'length':
      return b.kind === a.kind && sameValue(a.operand, b.operand);
    case 'check':
      return b.kind === a.kind && a.test === b.test && a.limit === b.limit && sameValue(a.operand, b.operand);
    case 'intrinsic':
      return (
        b.kind === a.kind &&
        a.name === 'peek' &&
        b.name === a.name &&
        a.operands.every((operand, n) => sameValue(operand, b.operands[n] ?? a))
      );
    case 'arithmetic':
    case 'compare':
      return b.kind === a.kind && a.operator === b.operator && sameValue(a.left, b.left) && sameValue(a.right, b.right);
    default:
      return false;
  }
}

/** The variables that a call's operands fill, in their order. */
export function inputsOf({ receiver, parameters }: Func): readonly Variable[] {
  return receiver ? [receiver, ...parameters] : parameters;
}

/** The variable that a statement declares or assigns, and its new value. */
export function bindingOf(node: Statement): { variable: Variable; value: Expression } | undefined {
  if (node.kind === 'declare') return node;
  const store = node.kind === 'evaluate' && node.value.kind === 'assign' ? node.value : undefined;
  return store?.target.kind === 'read' ? { variable: store.target.variable, value: store.value } : undefined;
}
