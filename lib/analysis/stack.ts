// How much stack a program needs.

import { $ARRAY_STACK_BYTES } from '../../runtime-js/values/array-stack.js';
import type { Expression, Func, Statement } from '../ir/nodes.js';
import { mapBodies, walkBody } from '../ir/traverse.js';
import { isAggregate, type Type } from '../ir/types.js';
import type { CallGraph } from './call-graph.js';
import { Usage } from './usage.js';

/** A chain of calls up to this long fits any engine's ordinary stack. */
const SHALLOW_CALLS = 1000;
/** A function counts as one more call for this many variables. */
const VARIABLES_PER_CALL = 32;
const LARGEST_STACK_MB = 512;
/** Every collection of garbage walks the stack, so recursion that allocates gets less, and fails sooner. */
const ALLOCATING_STACK_MB = 256;
/** Smaller arrays do not fill the memory before their calls fill the stack. */
const FEWEST_HELD_BYTES = 192;
/** A function may recurse this deep however large its arrays are, since it may never touch most of their memory. */
const FEWEST_CALLS = 10_000;
const SCALAR_BYTES: Partial<Record<Type['kind'], number>> = { bool: 1, char: 1, i32: 4, f32: 4 };
/** The expressions that may give a new array or object. */
const MAKERS = new Set<Expression['kind']>(['allocate', 'construct', 'copy', 'call', 'intrinsic']);

/** Local arrays of a fixed size, which count as stack from the first statement of their block that may recurse. */
export interface Holding {
  readonly func: Func;
  readonly from: Statement;
  readonly bytes: number;
}

export interface StackNeeds {
  /** The functions in which the stack may run out. */
  deep: Func[];
  /** The recursive ones that make arrays or objects, and so may fill the memory first. */
  allocating: Func[];
  /** By block. They end runaway recursion before its arrays fill the memory. */
  holdings: ReadonlyMap<readonly Statement[], Holding>;
  /** The stack to run on, unless the ordinary one will do. */
  sizeMb: number | undefined;
}

export function stackNeeds(graph: CallGraph): StackNeeds {
  const depths = new Map<Func, number>();
  const deep: Func[] = [];
  const allocating: Func[] = [];
  const holdings = new Map<readonly Statement[], Holding>();
  for (const component of graph.components()) {
    const cycle = component.recursive ? new Set(component.functions) : undefined;
    for (const func of component.functions) {
      const { callees, variables } = graph.usage(func);
      let below = 0;
      for (const callee of callees) below = Math.max(below, depths.get(callee) ?? 0);
      const depth = below + 1 + Math.floor(variables.size / VARIABLES_PER_CALL);
      depths.set(func, depth);
      const passesMark = Math.floor(depth / SHALLOW_CALLS) > Math.floor(below / SHALLOW_CALLS);
      // An empty `setup` is not written.
      if (component.recursive || (passesMark && func.body.length > 0)) deep.push(func);
      if (!cycle || !allocates(func)) continue;
      allocating.push(func);
      findHoldings(func, cycle, holdings);
    }
  }
  const sizeMb = allocating.length > 0 ? ALLOCATING_STACK_MB : LARGEST_STACK_MB;
  return { deep, allocating, holdings, sizeMb: deep.length > 0 ? sizeMb : undefined };
}

/** Adds the blocks of a function whose arrays are still there while it calls one of `cycle`. */
function findHoldings(func: Func, cycle: ReadonlySet<Func>, holdings: Map<readonly Statement[], Holding>): void {
  const found: [readonly Statement[], Statement, number][] = [];
  const recurses = (node: Statement) => [...new Usage([node]).callees].some((callee) => cycle.has(callee));
  const search = (block: readonly Statement[]) => {
    let bytes = 0;
    for (const node of block) {
      if (bytes >= FEWEST_HELD_BYTES && recurses(node)) {
        found.push([block, node, bytes]);
        break;
      }
      if (node.kind === 'declare') bytes += fixedBytes(node.value);
    }
    for (const node of block) mapBodies(node, search);
    return block;
  };
  search(func.body);
  const most = Math.floor($ARRAY_STACK_BYTES / FEWEST_CALLS / found.length);
  for (const [block, from, bytes] of found) holdings.set(block, { func, from, bytes: Math.min(bytes, most) });
}

/** Roughly what a new value takes, as far as the compiler can tell. */
function fixedBytes(node: Expression): number {
  if (node.kind === 'conditional') return Math.max(fixedBytes(node.whenTrue), fixedBytes(node.whenFalse));
  if (node.kind === 'construct') return node.values.reduce((sum, value) => sum + fixedBytes(value), 0);
  if (node.kind !== 'allocate' || node.length.kind !== 'constant') return SCALAR_BYTES[node.type.kind] ?? 8;
  return Math.max(0, Number(node.length.value)) * fixedBytes(node.fill);
}

function allocates(func: Func): boolean {
  let found = false;
  walkBody(func.body, (node) => {
    found ||= isAggregate(node.type) && MAKERS.has(node.kind);
  });
  return found;
}
