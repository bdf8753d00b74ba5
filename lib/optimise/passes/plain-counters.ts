import type { Analyses } from '../../analysis/index.js';
import { Liveness, mapPoints, type Point } from '../../analysis/liveness.js';
import { type Induction, LoopFacts } from '../../analysis/loops.js';
import { estimate } from '../../analysis/ranges/summaries.js';
import * as b from '../../ir/build.js';
import { INT32, isInt32Constant, rangeOfType, SAFE } from '../../ir/intervals.js';
import type { Loop, Statement, Variable } from '../../ir/nodes.js';
import { bindingOf, sameValue } from '../../ir/places.js';
import { I32 } from '../../ir/types.js';

/**
 * Lets a loop in plain code count with `i++`, where its own head shows that the induction variable cannot wrap.
 *
 *     for (i = 0; i < n; i = i + 1 | 0)    →    for (i = 0; i < n; i++)
 *
 * It stands in for check elimination, which would also take away the checks that a reader looks for. It is plain
 * code's last pass, so nothing moves what it marks.
 */
export function simplifyCounters(analyses: Analyses): void {
  const liveness = new Liveness(analyses);
  const bodies = analyses.functions.map((func) => {
    const isDead = (counter: Variable, point: Point) => !liveness.isLiveAfter(b.read(counter), point, func);
    const simplify = (node: Statement, point: Point) =>
      node.kind === 'loop' ? simplified(new LoopFacts(node, func, liveness.effects), point, isDead) : node;
    return { func, body: analyses.usage(func).loopDepth > 0 ? mapPoints(func.body, simplify) : func.body };
  });
  for (const { func, body } of bodies) func.body = body;
}

function simplified(facts: LoopFacts, point: Point, isDead: (counter: Variable, point: Point) => boolean): Loop {
  const { loop } = facts;
  const induction = facts.induction((bound) => bound);
  if (!induction || induction.stride !== (induction.rising ? 1n : -1n) || induction.update !== loop.step) return loop;
  const { variable, update, bound, rising, strict } = induction;
  if (update.value.kind !== 'arithmetic') return loop;
  const exact = { ...loop, step: { ...update, value: { ...update.value, exact: true } } };
  const { low, high } = bound.kind === 'length' ? rangeOfType(bound.operand.type) : estimate(bound);
  const limits = variable.type.kind === 'i32' ? INT32 : SAFE;
  const stopsShort = rising ? high + (strict ? 0n : 1n) <= limits.high : low - (strict ? 0n : 1n) >= limits.low;
  if (stopsShort && (limits === INT32 || startsSafely(variable, point))) return exact;
  if (!guardsEnd(loop, induction)) return loop;
  // Without that guard the counter may pass its type's end by one, which ends the loop too, and which no one reads.
  return facts.hoisted(bound) && isDead(variable, point) ? { ...exact, after: undefined } : exact;
}

function startsSafely(counter: Variable, { block, index }: Point): boolean {
  const previous = block[index - 1];
  const start = previous && bindingOf(previous);
  return start?.variable === counter && (start.value.kind === 'length' || isInt32Constant(start.value));
}

/** Whether each round ends with a test that a 32-bit counter is short of its type's end. */
function guardsEnd({ after }: Loop, { variable, rising }: Induction): boolean {
  const end = b.number(I32, rising ? INT32.high : INT32.low);
  return after !== undefined && sameValue(after, b.compare(rising ? '<' : '>', b.read(variable), end));
}
