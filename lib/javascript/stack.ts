// How much stack a program needs.
import type { Survey } from '../ir/analysis/survey.js';
import type { Func } from '../ir/nodes.js';
import { walkBody } from '../ir/traverse.js';
import { isAggregate } from '../ir/types.js';

/** A chain of calls up to this long fits any engine's ordinary stack. */
const SHALLOW_CALLS = 1000;
const LARGEST_STACK_MB = 512;
const SMALLEST_STACK_MB = 1;
/** What runaway recursion may spend on its frames' arrays before the stack ends it. */
const ARRAY_BUDGET_MB = 2048;
const SMALLEST_FRAME_BYTES = 64;
const ELEMENT_BYTES = 4;

export interface StackNeeds {
  /** The functions in which the stack may run out. */
  deep: Func[];
  /** The stack to run on, unless the ordinary one will do. */
  sizeMb: number | undefined;
}

export function stackNeeds(survey: Survey): StackNeeds {
  const depths = new Map<Func, number>();
  const deep: Func[] = [];
  let heaviest = 0;
  for (const component of survey.components()) {
    for (const func of component.functions) {
      let depth = 1;
      for (const callee of survey.usage(func).callees) depth = Math.max(depth, (depths.get(callee) ?? 0) + 1);
      depths.set(func, depth);
      if (component.recursive || depth % SHALLOW_CALLS === 0) deep.push(func);
      if (component.recursive) heaviest = Math.max(heaviest, arrayBytes(func));
    }
  }
  const affordable = Math.floor((ARRAY_BUDGET_MB * SMALLEST_FRAME_BYTES) / Math.max(heaviest, 1));
  const sizeMb = Math.max(SMALLEST_STACK_MB, Math.min(LARGEST_STACK_MB, affordable));
  return { deep, sizeMb: deep.length > 0 ? sizeMb : undefined };
}

/** Roughly what one call allocates, as far as the compiler can tell. */
function arrayBytes(func: Func): number {
  let bytes = 0;
  walkBody(func.body, (node) => {
    if (node.kind === 'allocate' && node.length.kind === 'constant') bytes += Number(node.length.value) * ELEMENT_BYTES;
    if (node.kind === 'construct' && isAggregate(node.type)) bytes += node.values.length * ELEMENT_BYTES;
  });
  return bytes;
}
