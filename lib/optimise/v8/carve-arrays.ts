import type { Expression } from '../../ir/nodes.js';
import { isAggregate, type Type } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';

/** A shorter array of any type lies in the engine's own heap, and is quickly made. */
const SHORT_LENGTH = 8;

/** Has hot code cut the typed arrays that it makes and copies from larger buffers (runtime-js/values/slabs.js). */
export function carveArrays(heat: Heat): void {
  for (const func of heat.functions) func.body = heat.mapDeep(func, (node, isHot) => (isHot ? marked(node) : node));
}

function marked(node: Expression): Expression {
  if (node.kind === 'copy') return holdsOnlyScalars(node.type) ? { ...node, carved: true } : node;
  if (node.kind !== 'allocate' || node.prefix) return node;
  const isShort = node.length.kind === 'constant' && Number(node.length.value) <= SHORT_LENGTH;
  return isShort ? node : { ...node, carved: true };
}

function holdsOnlyScalars(type: Type): boolean {
  return type.kind === 'list' ? holdsOnlyScalars(type.element) : !isAggregate(type);
}
