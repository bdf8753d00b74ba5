import * as b from '../../../ir/build.js';
import type { Element, Expression, Loop, Statement } from '../../../ir/nodes.js';
import { mapExpressions, mapOperands, type Rewrite } from '../../../ir/traverse.js';
import type { Heat } from '../../analysis/heat.js';
import { type Callees, calleesIn, Invariants } from '../../analysis/invariants.js';
import type { Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
import { Guard } from './guard.js';

/** In expression nodes. A larger loop is not worth writing twice. */
const LARGEST = 550;

/**
 * Takes index checks out of inner loops, where range analysis could not: the bounds come from the input, say. One test
 * ahead of the loop chooses between a copy without the checks and the loop as it was, so an error comes as it always did.
 * The same test can hold a 64-bit counter that is multiplied to 32 bits.
 */
export function hoistChecks(survey: Survey, heat: Heat): void {
  if (heat.functions.size === 0) return;
  const callees = calleesIn(survey);
  // Only such a program has its ranges found again.
  const shrinks = survey.seesAll && survey.some(({ hasInt64 }) => hasInt64);
  const frequencies = survey.isOpen ? undefined : survey.frequencies();
  for (const func of heat.functions) {
    func.body = heat.mapInnerLoops(func, (loop, outer) => {
      const repeats = outer.length > 0 || frequencies?.get(func) === 'often';
      return repeats || shrinks ? version(loop, callees, { repeats, shrinks }) : loop;
    });
  }
}

function version(
  loop: Loop,
  callees: Callees,
  { repeats, shrinks }: { repeats: boolean; shrinks: boolean },
): Statement {
  const usage = new Usage([loop]);
  if (usage.size > LARGEST) return loop;
  const invariants = new Invariants(usage, callees);
  const guard = new Guard(loop, invariants);
  let hoisted = 0;
  const element = (node: Element): Element => {
    const length = node.checked ? guard.lengthOf(node.array, node.index.type) : undefined;
    const index = invariants.expanded(node.index);
    if (!length || !guard.covers(index, length, node.range)) return node;
    hoisted++;
    return { ...node, index: (shrinks && guard.narrowed(index)) || node.index, checked: false };
  };
  const uncheck: Rewrite = (original) => {
    const node = mapOperands(original, uncheck);
    if (shrinks && node.kind === 'arithmetic' && guard.shrinks(node)) hoisted++;
    // A loop that is entered once has no more rounds than its array has elements.
    if (!repeats) return node;
    if (node.kind === 'element') return element(node);
    if (node.kind === 'assign' && node.target.kind === 'element') return { ...node, target: element(node.target) };
    if (node.kind !== 'check' || node.test !== 'index') return node;
    if (!guard.covers(invariants.expanded(node.operand), b.number(node.type, node.limit), node.range)) return node;
    hoisted++;
    return node.operand;
  };
  // The first condition is tested before the counter is known to be within its bound, so only fixed indices are sure.
  const first: Rewrite = (original) => {
    const node = mapOperands(original, first);
    return repeats && node.kind === 'element' && invariants.ahead(node.index) ? element(node) : node;
  };
  const later = (node: Expression): Expression =>
    node.kind === 'logical' && node.operator === '&&'
      ? { ...node, left: later(node.left), right: uncheck(node.right) }
      : first(node);
  const fast = { ...loop, before: loop.before && later(loop.before), body: mapExpressions(loop.body, uncheck) };
  const test = hoisted > 0 ? guard.test() : undefined;
  return test ? b.branch([{ condition: test, body: [fast], at: loop.at }], [{ ...loop, spare: true }], loop.at) : loop;
}
