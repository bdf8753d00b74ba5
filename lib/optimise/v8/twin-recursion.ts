import * as b from '../../ir/build.js';
import type { Expression, Func } from '../../ir/nodes.js';
import { mapDeep } from '../../ir/traverse.js';
import type { Survey } from '../analysis/survey.js';

/** In expression nodes. Engines do not inline a larger function, and one with nested loops spends little on calls. */
const LARGEST = 100;
/** Any depth under the runtime's limit would do. */
const SHALLOW_DEPTH = 100_000;

/**
 * Gives a small function whose recursion branches a twin, and has the two call each other. Engines never inline a
 * function into itself, but they do inline each twin into the other, which saves most of the calls.
 */
export function twinRecursion(survey: Survey): void {
  survey.program.functions = survey.program.functions.flatMap((func) => {
    const usage = survey.usage(func);
    const selfCalls = usage.calls.filter(({ call }) => call.func === func);
    const branches = selfCalls.length > 1 || selfCalls.some(({ inLoop }) => inLoop);
    if (!branches || usage.size > LARGEST || usage.loopDepth > 1) return [func];
    func.body = mapDeep(func.body, countedOnTheSpot);
    const twin: Func = { ...func };
    func.body = mapDeep(func.body, (node) =>
      node.kind === 'call' && node.func === func ? { ...node, func: twin } : node,
    );
    return [func, twin];
  });
}

/** The engine inlines only so much into a function, and on Node 24 the runtime's counter would take the twin's share. */
function countedOnTheSpot(node: Expression): Expression {
  const depth = node.kind === 'intrinsic' && node.name === 'deeper' ? node.operands[0] : undefined;
  if (!depth) return node;
  const isShallow = b.compare('<', depth, b.number(depth.type, SHALLOW_DEPTH));
  return b.conditional(isShallow, b.arithmetic('add', depth, b.number(depth.type, 1), 0), node);
}
