import * as b from '../../ir/build.js';
import { isPoint } from '../../ir/intervals.js';
import type { Copy, Expression } from '../../ir/nodes.js';
import { I32, isAggregate, isWide, type Type } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';

/** A shorter array of any type lies in the engine's own heap, and is quickly made. */
const SHORT_LENGTH = 8;
const LONGEST_LITERAL = 16;

/** Has hot code cut the typed arrays that it makes and copies from larger buffers (runtime-js/values/slabs.js). */
export function carveArrays(heat: Heat): void {
  for (const func of heat.functions) func.body = heat.mapDeep(func, (node, isHot) => (isHot ? marked(node) : node));
}

function marked(node: Expression): Expression {
  if (node.kind === 'copy') return holdsOnlyScalars(node.type) ? (asLiteral(node) ?? { ...node, carved: true }) : node;
  if (node.kind !== 'allocate' || node.prefix) return node;
  const isShort = node.length.kind === 'constant' && Number(node.length.value) <= SHORT_LENGTH;
  return isShort ? node : { ...node, carved: true };
}

/** A short list of 64-bit ints is a plain array, which the engine makes without a call if it is written out. */
function asLiteral({ type, operand: array, range }: Copy): Expression | undefined {
  if (type.kind !== 'list' || type.element.kind !== 'i64' || isWide(type.element) || array.kind !== 'read')
    return undefined;
  if (!range || !isPoint(range) || range.high > LONGEST_LITERAL) return undefined;
  const element = (_: unknown, n: number): Expression => {
    return { kind: 'element', type: type.element, array, index: b.number(I32, n), checked: false, at: 0 };
  };
  return b.construct(type, Array.from({ length: range.high }, element));
}

function holdsOnlyScalars(type: Type): boolean {
  return type.kind === 'list' ? holdsOnlyScalars(type.element) : !isAggregate(type);
}
