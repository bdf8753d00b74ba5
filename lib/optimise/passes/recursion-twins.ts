import type { Analyses } from '../../analysis/index.js';
import * as b from '../../ir/build.js';
import type { Expression } from '../../ir/nodes.js';
import { mapDeep } from '../../ir/traverse.js';

/** In expression nodes. Engines do not inline a larger function, and one with nested loops spends little on calls. */
const LARGEST = 100;
/** Any depth under the runtime's limit would do. */
const SHALLOW_DEPTH = 100_000;

/**
 * Gives a small function whose recursion branches a twin, and has the two call each other. Engines never inline a
 * function into itself, but they do inline each twin into the other, which saves most of the calls.
 *
 *     fib(n) { … fib(n - 1) … }    →    fib(n) { … fib$2(n - 1) … }    fib$2(n) { … fib(n - 1) … }
 *
 * The two do the same, so it does not matter which is called.
 */
export function twinRecursion(analyses: Analyses): void {
  analyses.program.functions = analyses.program.functions.flatMap((func) => {
    const { calls, callees, size, loopDepth } = analyses.usage(func);
    if (!callees.has(func) || size > LARGEST || loopDepth > 1) return func;
    const own = calls.filter(({ call }) => call.func === func);
    if (own.length === 1 && !own[0]?.nest) return func;
    const twin = { ...func, body: mapDeep(func.body, countedOnTheSpot) };
    func.body = mapDeep(twin.body, (node) =>
      node.kind === 'call' && node.func === func ? { ...node, func: twin } : node,
    );
    return [func, twin];
  });
}

/** The engine inlines only so much into a function, and on Node 24 the runtime's counter would take the twin's share. */
function countedOnTheSpot(node: Expression): Expression {
  const depth = node.kind === 'intrinsic' && node.name === 'deeper' ? node.operands[0] : undefined;
  if (!depth) return node;
  return b.conditional(b.compare('<', depth, b.number(depth.type, SHALLOW_DEPTH)), b.plus(depth, 1n), node);
}
