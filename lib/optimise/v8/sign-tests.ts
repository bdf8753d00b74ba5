import * as b from '../../ir/build.js';
import { SAFE, within } from '../../ir/intervals.js';
import type { Expression, Statement } from '../../ir/nodes.js';
import { sameValue } from '../../ir/places.js';
import { mapStatements } from '../../ir/traverse.js';
import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';

/** Writes `if (x < 0) x = -x` without its branch, which on random numbers a processor guesses wrong every other time. */
export function dropSignTests(survey: Survey, heat: Heat): void {
  for (const func of heat.functions) {
    if (!survey.usage(func).hasInt64) continue;
    func.body = mapStatements(heat.mapDeep(func, expression), statement);
  }
}

function statement(node: Statement): Statement {
  const [arm] = node.kind === 'if' && node.arms.length === 1 && node.otherwise.length === 0 ? node.arms : [];
  const [only] = arm?.body.length === 1 ? arm.body : [];
  const store = arm && only?.kind === 'evaluate' && magnitude(arm.condition, only.value);
  return store ? b.evaluate(store, node.at) : node;
}

/** The same statement in a function that was inlined. */
function expression(node: Expression): Expression {
  if (node.kind !== 'conditional' || node.whenFalse !== b.NOTHING || node.whenTrue.kind !== 'sequence') return node;
  const { operands } = node.whenTrue;
  const store = operands.length === 2 && operands[0] && magnitude(node.condition, operands[0]);
  return store ? b.sequence([store], b.NOTHING) : node;
}

function magnitude(test: Expression, effect: Expression): Expression | undefined {
  if (test.kind !== 'compare' || test.operator !== '<' || !isZero(test.right) || test.left.kind !== 'read')
    return undefined;
  if (effect.kind !== 'assign' || effect.value.kind !== 'arithmetic' || !sameValue(effect.target, test.left))
    return undefined;
  const { operator, left, right, bounds } = effect.value;
  const negates = operator === 'subtract' && isZero(left) && sameValue(right, test.left);
  // A value that may be large is better left as it is, since it may be wide.
  return negates && bounds && within(bounds.right, SAFE)
    ? b.assign(effect.target, b.intrinsic('labs', [right], 0))
    : undefined;
}

function isZero(node: Expression): boolean {
  return node.kind === 'constant' && node.value === 0n;
}
