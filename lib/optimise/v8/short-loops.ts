import * as b from '../../ir/build.js';
import { hasJump } from '../../ir/control.js';
import type { Constant, Expression, Loop, Statement, Variable } from '../../ir/nodes.js';
import { bindingOf } from '../../ir/places.js';
import { mapBodies, mapDeep, mapExpressions, mapStatements, renamer } from '../../ir/traverse.js';
import { isInteger } from '../../ir/types.js';
import { countingOf } from '../analysis/counting.js';
import type { Heat } from '../analysis/heat.js';
import { type Callees, calleesIn, Invariants } from '../analysis/invariants.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';
import { isLight } from './inlining.js';

const MOST_ROUNDS = 4;
/** In expression nodes, of all the rounds of one loop, and of all loops. */
const LARGEST = 450;
const MOST_GROWTH = 2000;
/** Counters within this wrap in no type. */
const LARGEST_COUNT = 100;

/**
 * Writes out every round of a loop over arrays that has a few, such as one over a cell's neighbours. The loop around it is
 * then an inner one, ahead of which its indices can be tested and its rows found.
 */
export function writeOutLoops(survey: Survey, heat: Heat): void {
  const [callees, recursive, frequencies] = [calleesIn(survey), survey.recursive(), survey.frequencies()];
  let budget = MOST_GROWTH;
  const body = (nodes: readonly Statement[], isHot: boolean): readonly Statement[] => {
    const done: Statement[] = [];
    for (const original of nodes) {
      const isInsideHot = isHot || (original.kind === 'loop' && heat.isHot(original));
      const node = mapBodies(original, (inner) => body(inner, isInsideHot));
      const start = done.at(-1);
      const rounds = isHot && start && node.kind === 'loop' && roundsOf(node, start, callees);
      const size = rounds ? new Usage(rounds).size : Infinity;
      if (!rounds || size > Math.min(LARGEST, budget)) done.push(node);
      else {
        budget -= size;
        // A counter that ends with its loop is no longer needed.
        if (start.kind === 'declare' && original === nodes.at(-1)) done.splice(-1, 1, ...rounds.slice(0, -1));
        else done.push(...rounds);
      }
    }
    return done;
  };
  // The rounds have variables of their own, which would take stack in each call of a recursion.
  for (const func of heat.functions)
    if (!recursive.has(func)) func.body = body(func.body, heat.isHot(func) && frequencies.get(func) === 'often');
}

/** The rounds and then the counter's last value, if `previous` starts the counter and all its values are known. */
function roundsOf(loop: Loop, previous: Statement, callees: Callees): Statement[] | undefined {
  const start = bindingOf(previous);
  if (start?.value.kind !== 'constant' || loop.before?.kind !== 'compare' || loop.after) return undefined;
  const usage = new Usage([loop]);
  if (usage.loopDepth > 1 || hasJump(loop.body, 'break') || hasJump(loop.body, 'continue')) return undefined;
  const counting = countingOf(loop, new Invariants(usage, callees));
  if (counting?.counter !== start.variable || start.variable.storage === 'global' || !isLight(loop)) return undefined;
  const { counter, rising, strict, update } = counting;
  const [first, bound, step] = [small(start.value), small(counting.bound), small(counting.step)];
  const change = update.operator === 'add' ? step : -step;
  const count = Math.floor((bound - (strict ? Math.sign(change) : 0) - first) / change) + 1;
  if (!(count >= 1 && count <= MOST_ROUNDS) || change > 0 !== rising || counter.type.kind === 'char') return undefined;
  const value = (n: number) => b.number(counter.type, first + n * change);
  const all = loop.step ? [...loop.body, b.evaluate(loop.step, loop.at)] : loop.body;
  const own = all.filter((node) => bindingOf(node)?.value !== update);
  const rounds = Array.from({ length: count }, (_, n) => round(own, counter, value(n)));
  return [...rounds.flat(), b.set(counter, value(count), loop.at)];
}

function small(node: Expression): number {
  return node.kind === 'constant' && Math.abs(Number(node.value)) <= LARGEST_COUNT ? Number(node.value) : NaN;
}

/** The statements with a value for the counter, and with locals of their own. */
function round(body: readonly Statement[], counter: Variable, value: Constant): readonly Statement[] {
  const locals = new Map(new Usage(body).declared.map((variable) => [variable, { ...variable }]));
  const rename = renamer((variable) => {
    const own = locals.get(variable);
    return variable === counter ? value : own && b.read(own);
  });
  return mapStatements(mapDeep(mapExpressions(body, rename), folded), (node) =>
    node.kind === 'declare' ? { ...node, variable: locals.get(node.variable) ?? node.variable } : node,
  );
}

/** Joins the constants in a sum of integers, which gives the same even where it wraps. */
function folded(node: Expression): Expression {
  const outer = offsetOf(node);
  if (!outer) return node;
  const inner = offsetOf(outer.base) ?? { base: outer.base, amount: 0n };
  const [{ base }, amount] = [inner, inner.amount + outer.amount];
  if (base.kind === 'constant') return b.number(node.type, BigInt(base.value) + amount);
  if (amount === 0n) return base;
  return b.arithmetic(amount < 0n ? 'subtract' : 'add', base, b.number(node.type, amount < 0n ? -amount : amount), 0);
}

function offsetOf(node: Expression): { base: Expression; amount: bigint } | undefined {
  if (node.kind !== 'arithmetic' || !isInteger(node.type) || node.right.kind !== 'constant') return undefined;
  const amount = BigInt(node.right.value);
  if (node.operator === 'add') return { base: node.left, amount };
  return node.operator === 'subtract' ? { base: node.left, amount: -amount } : undefined;
}
