// How much stack a program needs.

import type { Expression, Func } from '../../ir/nodes.js';
import { walkBody } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import type { Survey } from './survey.js';

/** A chain of calls up to this long fits any engine's ordinary stack. */
const SHALLOW_CALLS = 1000;
/** A function counts as one more call for this many variables. */
const VARIABLES_PER_CALL = 32;
const LARGEST_STACK_MB = 512;
/** Every collection of garbage walks the stack, so recursion that allocates gets less, and fails sooner. */
const ALLOCATING_STACK_MB = 256;
const SMALLEST_STACK_MB = 1;
/** What runaway recursion may spend on its frames' arrays before the stack ends it. */
const ARRAY_BUDGET_MB = 512;
const FRAME_BYTES = 96;
const OBJECT_BYTES = 64;
const ELEMENT_BYTES = 4;
/** The expressions that may give a new array or object. */
const MAKERS = new Set<Expression['kind']>(['allocate', 'construct', 'copy', 'call', 'intrinsic']);

export interface StackNeeds {
  /** The functions in which the stack may run out. */
  deep: Func[];
  /** The recursive ones that make arrays or objects, and so may fill the memory first. */
  allocating: Func[];
  /** The stack to run on, unless the ordinary one will do. */
  sizeMb: number | undefined;
}

export function stackNeeds(survey: Survey): StackNeeds {
  const depths = new Map<Func, number>();
  const deep: Func[] = [];
  const allocating: Func[] = [];
  let heaviest = 0;
  for (const component of survey.components()) {
    for (const func of component.functions) {
      const { callees, variables } = survey.usage(func);
      let below = 0;
      for (const callee of callees) below = Math.max(below, depths.get(callee) ?? 0);
      const depth = below + 1 + Math.floor(variables.size / VARIABLES_PER_CALL);
      depths.set(func, depth);
      const passesMark = Math.floor(depth / SHALLOW_CALLS) > Math.floor(below / SHALLOW_CALLS);
      if (component.recursive || passesMark) deep.push(func);
      const bytes = component.recursive ? arrayBytes(func) : 0;
      if (bytes > 0) allocating.push(func);
      heaviest = Math.max(heaviest, bytes);
    }
  }
  return { deep, allocating, sizeMb: deep.length > 0 ? affordableStack(heaviest) : undefined };
}

function affordableStack(bytesPerCall: number): number {
  if (bytesPerCall === 0) return LARGEST_STACK_MB;
  const affordable = Math.floor((ARRAY_BUDGET_MB * FRAME_BYTES) / bytesPerCall);
  return Math.max(SMALLEST_STACK_MB, Math.min(ALLOCATING_STACK_MB, affordable));
}

/** Roughly what one call allocates, as far as the compiler can tell. */
function arrayBytes(func: Func): number {
  let bytes = 0;
  walkBody(func.body, (node) => {
    if (isAggregate(node.type) && MAKERS.has(node.kind)) bytes += OBJECT_BYTES;
    if (node.kind === 'allocate' && node.length.kind === 'constant') bytes += Number(node.length.value) * ELEMENT_BYTES;
    if (node.kind === 'construct') bytes += node.values.length * ELEMENT_BYTES;
  });
  return bytes;
}
