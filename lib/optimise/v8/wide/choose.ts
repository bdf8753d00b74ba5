// Which variables, fields and results are better held wide. Any choice is correct, so this goes by what is likely.

import { SAFE, within } from '../../../ir/intervals.js';
import type { Arithmetic, Expression, Func, Statement } from '../../../ir/nodes.js';
import { type Holder, holderOf, inputsOf, isField } from '../../../ir/places.js';
import { mapStatements, walkBody } from '../../../ir/traverse.js';
import { type Heat, roundsOf } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';

/** Multiplying by more than this again and again is meant to wrap. */
const SCRAMBLING_FACTOR = 2 ** 24;

/** A total of no more terms than this is likely to be as small as they are. */
const MOST_SMALL_TERMS = 64;

interface Stretch {
  readonly statements: readonly Statement[];
  readonly brief: ReadonlySet<Holder>;
}

/** A value on its way into a holder. */
interface Flow {
  readonly to: Holder;
  readonly value: Expression;
}

/** 64-bit arithmetic whose result may be beyond ±2^53. */
function isUnbounded(node: Expression): node is Arithmetic {
  return node.kind === 'arithmetic' && node.type.kind === 'i64' && !(node.bounds && within(node.bounds.result, SAFE));
}

/** The unbounded operations at the top of an expression, and their other operands. */
export function termsOf(node: Expression): Expression[] {
  return isUnbounded(node) ? [node, ...termsOf(node.left), ...termsOf(node.right)] : [node];
}

export function isBigConstant(node: Expression): boolean {
  return node.kind === 'constant' && node.type.kind === 'i64' && !Number.isSafeInteger(Number(node.value));
}

export function isProduct(node: Expression): node is Arithmetic {
  return isUnbounded(node) && node.operator === 'multiply';
}

/**
 * What grows in a hot place is wide. What is scrambled by a large factor surely uses all its bits, so whatever it flows
 * into is wide too.
 */
export function chooseWide(survey: Survey, heat: Heat): { growing: Set<Holder>; scrambled: Set<Holder> } {
  const growing = new Set<Holder>();
  const scrambled = new Set<Holder>();
  const recursive = survey.recursive();
  for (const func of heat.functions) {
    const usage = survey.usage(func);
    if (!usage.hasInt64) continue;
    for (const stretch of stretchesOf(func, usage, heat)) {
      const flows = flowsIn(func, stretch.statements).filter(({ value }) => isUnbounded(value));
      for (const { to, value } of flows) {
        // A wide field makes its record slow to create and copy, so only a generator's own state is one.
        if (termsOf(value).some(scrambles) && (!isField(to) || mentions(value, to))) scrambled.add(to);
      }
      // A recursive function's locals cannot have cells, and without one a wide variable gains nothing.
      const mayGrow = (holder: Holder) => 'storage' in holder && (holder.storage === 'global' || !recursive.has(func));
      for (const holder of growersIn(stretch, flows)) if (mayGrow(holder)) growing.add(holder);
    }
  }
  return { growing, scrambled: scrambled.size === 0 ? scrambled : spread(survey, scrambled) };
}

/** The holders that are multiplied into themselves, and the running totals: those that nothing but their updates reads. */
function growersIn({ statements, brief }: Stretch, flows: readonly Flow[]): Holder[] {
  const updates = flows.filter(({ to, value }) => mentions(value, to));
  if (updates.length === 0) return [];
  const otherReads = new Map<Holder | undefined, number>();
  const tally = (holder: Holder | undefined, change: number) =>
    otherReads.set(holder, (otherReads.get(holder) ?? 0) + change);
  walkBody(statements, (node) => tally(holderOf(node), 1));
  for (const { to } of updates) tally(to, -1);
  const multiplies = ({ to, value }: Flow) => termsOf(value).some((term) => isProduct(term) && mentions(term, to));
  const totals = ({ to, value }: Flow) =>
    otherReads.get(to) === 0 && (!brief.has(to) || termsOf(value).some(isProduct));
  return updates.filter((update) => multiplies(update) || totals(update)).map(({ to }) => to);
}

function mentions(value: Expression, holder: Holder): boolean {
  return termsOf(value).some((term) => holderOf(term) === holder);
}

function scrambles(node: Expression): boolean {
  const isLarge = (factor: Expression) =>
    factor.kind === 'constant' && Math.abs(Number(factor.value)) > SCRAMBLING_FACTOR;
  return isProduct(node) && (isLarge(node.left) || isLarge(node.right));
}

/** The hot inner loops of a function, or else its body, each with the variables that start afresh after a few rounds. */
function stretchesOf(func: Func, usage: Usage, heat: Heat): Stretch[] {
  if (usage.loopDepth === 0) return [{ statements: func.body, brief: new Set() }];
  const stretches: Stretch[] = [];
  heat.mapInnerLoops(func, (loop, outer) => {
    let rounds = 1;
    const long = [...outer, loop].findLast((around) => {
      rounds *= roundsOf(around);
      return rounds > MOST_SMALL_TERMS;
    });
    stretches.push({ statements: [loop], brief: new Set((long ? new Usage(long.body) : usage).declared) });
    return loop;
  });
  return stretches;
}

/** The 64-bit assignments, declarations and returns in some of a function's statements. */
function flowsIn(func: Func, statements: readonly Statement[]): Flow[] {
  const flows: Flow[] = [];
  const add = (to: Holder | undefined, value: Expression | undefined) => {
    if (to && value?.type.kind === 'i64') flows.push({ to, value });
  };
  for (const { target, value } of new Usage(statements).assignments) add(holderOf(target), value);
  mapStatements(statements, (node) => {
    if (node.kind === 'declare') add(node.variable, node.value);
    if (node.kind === 'return') add(func, node.value);
    return node;
  });
  return flows;
}

/** Follows values into variables and results, and into parameters that every call gives one. */
function spread(survey: Survey, wide: Set<Holder>): Set<Holder> {
  const flowsFrom = new Map<Holder, Flow[]>();
  const narrowCalls = new Map<Holder, number>();
  const link = (flow: Flow) => {
    for (const from of new Set(termsOf(flow.value).map(holderOf))) {
      if (from && flowsFrom.get(from)?.push(flow) === undefined) flowsFrom.set(from, [flow]);
    }
  };
  for (const func of survey.functions) {
    for (const flow of flowsIn(func, func.body)) if (!isField(flow.to)) link(flow);
    for (const { call } of survey.usage(func).calls) {
      for (const [n, parameter] of inputsOf(call.func).entries()) {
        const value = call.operands[n];
        narrowCalls.set(parameter, (narrowCalls.get(parameter) ?? 0) + 1);
        if (value?.type.kind === 'i64') link({ to: parameter, value });
      }
    }
  }
  const taken = new Set<Flow>();
  for (const holder of wide) {
    for (const flow of flowsFrom.get(holder) ?? []) {
      if (taken.has(flow)) continue;
      taken.add(flow);
      const remaining = (narrowCalls.get(flow.to) ?? 1) - 1;
      narrowCalls.set(flow.to, remaining);
      if (remaining <= 0) wide.add(flow.to);
    }
  }
  return wide;
}
