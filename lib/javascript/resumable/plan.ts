// Decides which functions get a resumable form: a generator, whose frame lies on the heap and can wait.
//
// Recursion starts on the host's stack and counts its depth. Past a limit it goes on in the resumable form, in which a
// call is yielded to a loop (runtime-js/start/heap-stack.js). A conversation runs in that form from its start, down to
// each function that reads.
//
//     function sum(n, $depth = 0) {                               function* sum$resumable(n) {
//       if ($depth > 1600) return $onHeap(sum$resumable(n));        …
//       … sum(n - 1, $depth + 1) …                                  … (yield sum$resumable(n - 1)) …
//
// The form is made from the finished IR, and changes no order of evaluation. No call of a function starts while another
// is under way unless it could before, so whatever serves one call at a time still does.
import type { CallGraph } from '../../analysis/call-graph.js';
import type { StackNeeds } from '../../analysis/stack.js';
import type { Usage } from '../../analysis/usage.js';
import { INTRINSICS } from '../../ir/intrinsics.js';
import type { Expression, Func } from '../../ir/nodes.js';
import { mapExpressions, mapOperands } from '../../ir/traverse.js';

/** The 8-byte words of its host's stack that recursion may take. A Web Worker in Chromium has about twice as many. */
const SHALLOW_STACK_WORDS = 32_000;
/** What a frame takes apart from its variables and operands. */
const FRAME_WORDS = 10;
/** A call that makes an array's element is two frames further down. */
const FILL_WORDS = 3 * FRAME_WORDS;

/** Functions that can all call each other. */
export interface Cycle {
  /** The depth past which its calls leave the host's stack. */
  readonly deepest: number;
  /** Whether any of them makes arrays or objects. */
  readonly allocates: boolean;
}

export interface ResumablePlan {
  readonly cycles: ReadonlyMap<Func, Cycle>;
  /** The functions in which a conversation may wait for input. */
  readonly waiting: ReadonlySet<Func>;
}

export function planResumable(graph: CallGraph, stack: StackNeeds, converses: boolean): ResumablePlan {
  const waiting = new Set<Func>();
  /** The most cycles that can be under way at once, from a call of the function down. */
  const nesting = new Map<Func, number>();
  let mostNested = 0;
  const components = graph.components();
  for (const { functions, recursive } of components) {
    let below = 0;
    let waits = false;
    for (const func of functions) {
      const { callees, intrinsics } = graph.usage(func);
      waits ||= converses && intrinsics.some((name) => INTRINSICS[name].reads);
      for (const callee of callees) {
        below = Math.max(below, nesting.get(callee) ?? 0);
        waits ||= waiting.has(callee);
      }
    }
    const nested = below + Number(recursive);
    mostNested = Math.max(mostNested, nested);
    for (const func of functions) {
      nesting.set(func, nested);
      if (waits) waiting.add(func);
    }
  }

  // Each cycle counts from 0, so those that are nested share the stack.
  const cycles = new Map<Func, Cycle>();
  const allocating = new Set(stack.allocating);
  for (const { functions, recursive } of components) {
    if (!recursive) continue;
    const words = functions.reduce((most, func) => Math.max(most, frameWords(graph.usage(func))), 0);
    const cycle = {
      deepest: Math.floor(SHALLOW_STACK_WORDS / mostNested / words),
      allocates: functions.some((func) => allocating.has(func)),
    };
    for (const func of functions) cycles.set(func, cycle);
  }
  return { cycles, waiting };
}

/** Roughly the size of a function's frame in an engine's interpreter, which is where frames are largest. */
export function frameWords({ of: body, variables, declared, calls }: Usage): number {
  const unread = declared.filter(({ variable }) => !variables.has(variable)).length;
  let waiting = 0;
  mapExpressions(body, (root) => {
    waiting = Math.max(waiting, operandWords(root));
    return root;
  });
  // An argument waits in the frame, and is then put on the stack again.
  const passed = calls.reduce((most, { call }) => Math.max(most, call.operands.length), 0);
  const fills = calls.some(({ nest }) => nest && !nest.loop);
  return FRAME_WORDS + variables.size + unread + waiting + passed + (fills ? FILL_WORDS : 0);
}

/** The most values that wait at once while an expression is evaluated. An array's items go straight into the array. */
function operandWords(node: Expression): number {
  const holds = node.kind === 'construct' ? node.type.kind === 'record' : node.kind !== 'sequence';
  let held = 1;
  let most = 0;
  mapOperands(node, (operand) => {
    most = Math.max(most, held + operandWords(operand));
    if (holds) held++;
    return operand;
  });
  return most;
}
