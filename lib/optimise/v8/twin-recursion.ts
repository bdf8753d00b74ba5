import type { Func } from '../../ir/nodes.js';
import { mapDeep } from '../../ir/traverse.js';
import type { Survey } from '../analysis/survey.js';

/** In expression nodes. Engines do not inline a larger function, and one with nested loops spends little on calls. */
const LARGEST = 100;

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
    const twin: Func = { ...func };
    func.body = mapDeep(func.body, (node) =>
      node.kind === 'call' && node.func === func ? { ...node, func: twin } : node,
    );
    return [func, twin];
  });
}
