// How long an array may be. It does not depend on how an optimisation holds the elements.
import { $arrayLimit } from '../../runtime-js/values/arrays.js';
import type { Allocate } from './nodes.js';
import { isAggregate, membersOf, type Type } from './types.js';

/** What one array of aggregates may take of the engine's heap: 1 GiB. */
const HEAP_WORDS = 2 ** 27;

export function lengthLimit({ counts: element }: Allocate): number {
  if (!isAggregate(element)) return $arrayLimit(isPacked(element));
  return Math.min($arrayLimit(false), Math.floor(HEAP_WORDS / heapWords(element)));
}

/** Whether an allocation has a constant length that is allowed. */
export function hasValidLength(node: Allocate): boolean {
  const length = node.length.kind === 'constant' ? Number(node.length.value) : -1;
  return length >= 0 && length <= lengthLimit(node);
}

/** Roughly the heap words that a value takes, looking `depth` levels down. */
export function heapWords(type: Type, depth = 8): number {
  if (!isAggregate(type) || depth === 0) return 1;
  if (type.kind === 'array' || type.kind === 'list') return isPacked(type.element) ? 32 : 8;
  const members = membersOf(type);
  const share = members.length > 8 ? 0 : depth - 1;
  return members.reduce(
    (sum, member) => sum + heapWords(member, share) + (member.kind === 'f64' ? 2 : 0),
    type.kind === 'tuple' ? 8 : 4,
  );
}

/** Whether a typed array can hold every value of the type. */
function isPacked({ kind }: Type): boolean {
  return kind === 'bool' || kind === 'char' || kind === 'i32' || kind === 'f32' || kind === 'f64';
}
