import { includes, type Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../build.js';
import type { Element, Expression, Func, Loop, Statement } from '../../nodes.js';
import { mapExpressions, mapList, mapOperands, mapParts, type Rewrite } from '../../traverse.js';
import { isAggregate } from '../../types.js';
import { type Callees, countingOf, Invariants } from './counted-loop.js';
import { Guard } from './guard.js';

/** In expression nodes. A larger loop is not worth writing twice. */
const LARGEST = 250;

/**
 * Takes index checks out of inner loops, where range analysis could not: the bounds come from the input, say. One test
 * ahead of the loop chooses between a copy without the checks and the loop as it was, so an error comes as it always did.
 */
export function hoistChecks(survey: Survey): void {
  // A loop that runs once has no more rounds than its array has elements.
  const frequencies = survey.isOpen ? undefined : survey.frequencies();
  const isOften = (func: Func) => frequencies?.get(func) === 'often';
  const candidates = [...survey.tuned()].filter((func) => survey.usage(func).loopDepth > (isOften(func) ? 0 : 1));
  if (candidates.length === 0) return;
  const assignedBy = survey.reach((func) => survey.usage(func).assigned);
  const callees: Callees = {
    mayAssign: (func, global) => includes(assignedBy.get(func), global),
    mayReplace: (func: Func) =>
      survey.usage(func).callees.size > 0 || survey.usage(func).assignments.some(({ type }) => isAggregate(type)),
  };
  const rewrite = (nodes: readonly Statement[], inLoop: boolean): readonly Statement[] =>
    mapList(nodes, (node) => {
      let innermost = node.kind === 'loop';
      const result = mapParts(
        node,
        (expression) => expression,
        (body) => {
          innermost &&= !hasLoop(body);
          return rewrite(body, inLoop || node.kind === 'loop');
        },
      );
      return node.kind === 'loop' && inLoop && innermost ? version(node, callees) : result;
    });
  for (const func of candidates) func.body = rewrite(func.body, isOften(func));
}

function hasLoop(body: readonly Statement[]): boolean {
  return body.some((node) => {
    if (node.kind === 'if') return hasLoop(node.otherwise) || node.arms.some((arm) => hasLoop(arm.body));
    return node.kind === 'block' ? hasLoop(node.body) : node.kind === 'loop';
  });
}

function version(loop: Loop, callees: Callees): Statement {
  const usage = new Usage([loop]);
  if (usage.size > LARGEST) return loop;
  const invariants = new Invariants(loop, usage, callees);
  const guard = new Guard(invariants, countingOf(loop, invariants));
  let hoisted = 0;
  const element = (node: Element): Element => {
    const length = node.checked ? guard.lengthOf(node.array, node.index.type) : undefined;
    if (!length || !guard.covers(node.index, length, node.range)) return node;
    hoisted++;
    return { ...node, checked: false };
  };
  const uncheck: Rewrite = (original) => {
    const node = mapOperands(original, uncheck);
    if (node.kind === 'element') return element(node);
    if (node.kind === 'assign' && node.target.kind === 'element') return { ...node, target: element(node.target) };
    if (node.kind !== 'check' || node.test !== 'index') return node;
    if (!guard.covers(node.operand, b.number(node.type, node.limit), node.range)) return node;
    hoisted++;
    return node.operand;
  };
  // The first condition is tested before the counter is known to be within its bound.
  const later = (node: Expression): Expression =>
    node.kind === 'logical' && node.operator === '&&'
      ? { ...node, left: later(node.left), right: uncheck(node.right) }
      : node;
  const fast = { ...loop, before: loop.before && later(loop.before), body: mapExpressions(loop.body, uncheck) };
  const test = hoisted > 0 ? guard.test() : undefined;
  return test ? b.branch([{ condition: test, body: [fast], at: loop.at }], [loop], loop.at) : loop;
}
