// The parts of the five languages' trees that the warnings look at, and a walk that works on any of them.
import type { Binary, IntLiteral, Name, Node, Unary } from '../../syntax/node.js';
import type { Declared } from '../scope.js';

export type Operation = Binary<string, Node>;

type Shape =
  | Name<Declared>
  | IntLiteral
  | Operation
  | Unary<string, Node>
  | (Node<'Group'> & { readonly inner: Node })
  | (Node<'Index' | 'Member' | 'Get' | 'Store' | 'WholeArray'> & { readonly array?: Node; readonly object?: Node })
  | Node<'Other'>;

export const LOOPS: ReadonlySet<string> = new Set(['While', 'DoWhile', 'Repeat', 'For']);

/** The node, without any parentheses around it. */
export function shapeOf(node: Node): Exclude<Shape, Node<'Group'>> {
  let shape = node as Shape;
  while (shape.kind === 'Group') shape = shape.inner as Shape;
  return shape;
}

export function variableOf(node: Node): Declared | undefined {
  const shape = shapeOf(node);
  return shape.kind === 'Name' ? shape.symbol : undefined;
}

/** The name that a place such as `a[i].x` starts from. */
export function rootOf(place: Node): Node {
  for (let shape = shapeOf(place); ; ) {
    const whole = 'array' in shape ? shape.array : 'object' in shape ? shape.object : undefined;
    if (!whole) return shape;
    shape = shapeOf(whole);
  }
}

/** The value of a plain decimal literal, with or without a minus sign. */
export function numberOf(node: Node): number | undefined {
  const shape = shapeOf(node);
  const isNegated = shape.kind === 'Unary' && shape.operator === '-';
  const digits = isNegated ? shapeOf(shape.operand) : shape;
  if (digits.kind !== 'Int' || digits.text.length > 9 || (digits.text.length > 1 && digits.text[0] === '0'))
    return undefined;
  return isNegated ? -digits.text : +digits.text;
}

/** Splits `x + 1`, `1 + x` and `x - 1` into `x` and what is added. Anything else has 0 added. */
export function sumOf(node: Node): { term: Node; offset: number } {
  const shape = shapeOf(node);
  if (shape.kind === 'Binary' && (shape.operator === '+' || shape.operator === '-')) {
    const right = numberOf(shape.right);
    if (right !== undefined) return { term: shape.left, offset: shape.operator === '+' ? right : -right };
    const left = shape.operator === '+' ? numberOf(shape.left) : undefined;
    if (left !== undefined) return { term: shape.right, offset: left };
  }
  return { term: shape, offset: 0 };
}

export function contains(outer: { start: number; end: number }, { start }: { start: number }): boolean {
  return outer.start <= start && start < outer.end;
}

/** Visits a tree from the top, except below a node for which `visit` gives false. It is slow, so is kept for suspects. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visit(node) === false) continue;
    for (const field of Object.values(node)) {
      if (isNode(field)) waiting.push(field);
      else if (Array.isArray(field)) for (const item of field) if (isNode(item)) waiting.push(item);
    }
  }
}

/** Symbols and types have kinds too, but no place. */
function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'start' in value && 'kind' in value;
}

export function some(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}
