/**
 * Loop unrolling: writes a loop's body several times in a row.
 *
 *     for (d = -1; d <= 1; d++) s += a[i + d]    →    s += a[i - 1]; s += a[i]; s += a[i + 1]
 *     for (; i < n; i++) s += a[i]               →    for (; i < n; i++) { s += a[i]; i++; if (i >= n) break; s += a[i]; }
 *
 * The same rounds run in the same order, each with locals of its own. Those would take stack in every call of a
 * recursion, so recursive functions are left alone.
 */

import type { Heat } from '../../../analysis/frequency.js';
import type { Analyses } from '../../../analysis/index.js';
import { type Induction, LoopFacts } from '../../../analysis/loops.js';
import type { Ranges } from '../../../analysis/ranges/found.js';
import { Usage } from '../../../analysis/usage.js';
import * as b from '../../../ir/build.js';
import { hasJump, hasLoop } from '../../../ir/control.js';
import { INT32 } from '../../../ir/intervals.js';
import type { Expression, Func, Loop, Statement, Variable } from '../../../ir/nodes.js';
import { bindingOf } from '../../../ir/places.js';
import { offsetOf } from '../../../ir/terms.js';
import { clone, mapBodies, mapDeep, sameItems } from '../../../ir/traverse.js';
import { I32 } from '../../../ir/types.js';
import { gains, inlinedBytes, isLight } from './costs.js';

/** The rounds that become one, in JavaScript and in a float kernel. */
const MOST_ROUNDS = 4;
const MOST_KERNEL_ROUNDS = 8;
/** In expression nodes, of all the rounds of a loop that is unrolled fully, partly, or in a kernel. */
const LARGEST_FULL = 450;
const LARGEST_PARTIAL = 400;
const LARGEST_IN_KERNEL = 1100;
/** Of all the loops that are unrolled fully. */
const MOST_GROWTH = 2000;
/** In bytes of bytecode. V8 inlines 920 into one function, and the code around the inner loops needs some of that. */
const INLINING_BUDGET = 800;

/** A loop over arrays that has a few rounds, such as one over a cell's neighbours, goes. The loop around it is then an inner one. */
export function unrollFully(analyses: Analyses): void {
  const [heat, effects] = [analyses.heat(), analyses.effects()];
  const [recursive, frequency] = [analyses.recursive(), analyses.frequency()];
  let budget = MOST_GROWTH;
  const body = (func: Func, nodes: readonly Statement[], isHot: boolean): readonly Statement[] => {
    const done: Statement[] = [];
    for (const original of nodes) {
      const node = mapBodies(original, (inner) =>
        body(func, inner, isHot || (original.kind === 'loop' && heat.isHot(original))),
      );
      const start = done.at(-1);
      const isInner = isHot && node.kind === 'loop' && !hasLoop(node.body);
      const rounds = isInner && start && allRounds(new LoopFacts(node, func, effects), start);
      const size = rounds ? new Usage(rounds).size : Infinity;
      if (!rounds || size > Math.min(LARGEST_FULL, budget)) done.push(node);
      else {
        budget -= size;
        // A counter that ends with its loop is no longer needed.
        if (start.kind === 'declare' && original === nodes.at(-1)) done.splice(-1, 1, ...rounds.slice(0, -1));
        else done.push(...rounds);
      }
    }
    return sameItems(done, nodes) ? nodes : done;
  };
  for (const func of heat.functions())
    if (!recursive.has(func)) func.body = body(func, func.body, heat.isHot(func) && frequency.repeats(func));
}

/** The rounds and then the counter's last value, if `previous` starts the counter and all its values are known. */
function allRounds(facts: LoopFacts, previous: Statement): Statement[] | undefined {
  const [start, induction] = [bindingOf(previous), straightInduction(facts)];
  if (!induction || start?.variable !== induction.variable || !isLight(facts.loop)) return undefined;
  const { variable, bound, stride, rising, strict } = induction;
  if (variable.storage === 'global' || start.value.kind !== 'constant' || bound.kind !== 'constant') return undefined;
  const rounds: Statement[] = [];
  let counter = start.value;
  for (let count = 0; counter.value === bound.value ? !strict : counter.value < bound.value === rising; count++) {
    if (count === MOST_ROUNDS) return undefined;
    rounds.push(...roundOf(facts.loop, variable, counter));
    counter = b.number(variable.type, BigInt(counter.value) + stride);
  }
  return [...rounds, b.set(variable, counter, facts.loop.at)];
}

/** V8 tests its stack at the end of each round, and in Node 20 then forgets each array's kind, length and address. */
export function unrollPartly(analyses: Analyses): void {
  const heat = analyses.heat();
  const functions = heat
    .functions()
    .filter((func) => (func.kernel || analyses.isWhole) && analyses.usage(func).hasArray);
  if (functions.length === 0) return;
  const [effects, ranges] = [analyses.effects(), analyses.ranges()];
  const [recursive, frequency] = [analyses.recursive(), analyses.frequency()];
  for (const func of functions.filter((func) => !recursive.has(func))) {
    const counts = func.kernel ? undefined : roundCounts(func, frequency.repeats(func), heat, ranges);
    func.body = heat.mapInnerLoops(func, (loop) =>
      counts ? withTests(loop, counts.get(loop) ?? 1) : (withoutTests(new LoopFacts(loop, func, effects)) ?? loop),
    );
  }
}

/** The deepest loops come first, as far as V8 will still inline the calls in them. */
function roundCounts(func: Func, repeats: boolean, heat: Heat, ranges: Ranges): Map<Loop, number> {
  const candidates: { loop: Loop; depth: number; bytes: number }[] = [];
  let room = INLINING_BUDGET;
  heat.mapInnerLoops(func, (loop, outer) => {
    const bytes = loop.cold ? 0 : inlinedBytes([loop], ranges);
    room -= bytes;
    if ((outer.length > 0 || repeats) && gains(loop, ranges)) candidates.push({ loop, depth: outer.length, bytes });
    return loop;
  });
  const counts = new Map<Loop, number>();
  for (const { loop, bytes } of candidates.sort((one, other) => other.depth - one.depth)) {
    const affordable = bytes === 0 ? Infinity : 1 + Math.max(room, 0) / bytes;
    const count = Math.max(1, Math.floor(Math.min(MOST_ROUNDS, LARGEST_PARTIAL / new Usage([loop]).size, affordable)));
    room -= (count - 1) * bytes;
    counts.set(loop, count);
  }
  return counts;
}

function withTests(loop: Loop, rounds: number): Loop {
  const { before, body, after, step, at } = loop;
  const leaveUnless = (test: Expression | undefined) => (test ? [b.when(b.not(test), [b.jump('break', at)], at)] : []);
  const between = [...leaveUnless(after), ...(step ? [b.evaluate(step, at)] : []), ...leaveUnless(before)];
  const round = body.some(({ kind }) => kind === 'declare') ? [b.block(body, at)] : body;
  const copies = Array.from({ length: rounds - 1 }, () => clone([...between, ...round]));
  return rounds === 1 ? loop : { ...loop, body: [round, ...copies].flat() };
}

/** In a kernel every access is a branch already, so one test serves for all the rounds. Those that are left run as written. */
function withoutTests(facts: LoopFacts): Statement | undefined {
  const { loop, usage } = facts;
  const induction = !loop.cold && usage.size * MOST_KERNEL_ROUNDS <= LARGEST_IN_KERNEL && straightInduction(facts);
  if (!induction || !loop.before || ![...usage.variables].some(({ home }) => home === 'pinned')) return undefined;
  const { variable, bound, stride, rising, strict } = induction;
  const span = stride * BigInt(MOST_KERNEL_ROUNDS);
  if (stride > 0n !== rising || span !== BigInt.asIntN(16, span)) return undefined;
  const ahead = (rounds: number) => b.plus(b.read(variable), stride * BigInt(rounds));
  const body = Array.from({ length: MOST_KERNEL_ROUNDS }, (_, n) =>
    b.block(roundOf(loop, variable, ahead(n)), loop.at),
  );
  const operator = rising ? (strict ? '<' : '<=') : strict ? '>' : '>=';
  const before = b.all([ahead(0), ahead(MOST_KERNEL_ROUNDS - 1)].map((counter) => b.compare(operator, counter, bound)));
  const fast = b.loop({ before, body, step: b.assign(b.read(variable), ahead(MOST_KERNEL_ROUNDS)) }, loop.at);
  const cannotWrap = b.compare(rising ? '<' : '>', bound, b.number(I32, (rising ? INT32.high : INT32.low) - span));
  return b.block([b.when(cannotWrap, [fast], loop.at), loop], loop.at);
}

/** That of a loop with a constant step and one test, whose rounds all run to their end or return. */
function straightInduction(facts: LoopFacts): (Induction & { stride: bigint }) | undefined {
  const { before, body, after } = facts.loop;
  const isStraight = before?.kind === 'compare' && !after && !hasJump(body, 'break') && !hasJump(body, 'continue');
  const induction = isStraight ? facts.induction() : undefined;
  return induction?.stride ? { ...induction, stride: induction.stride } : undefined;
}

/** One round without its update, and with a value for the counter. */
function roundOf({ body, step }: Loop, counter: Variable, value: Expression): readonly Statement[] {
  const round = clone(step ? body : body.slice(0, -1), new Map([[counter, value]]));
  return mapDeep(round, (node) => (offsetOf(node).base === node ? node : b.plus(node, 0n)));
}
