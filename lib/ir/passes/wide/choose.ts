// Which variables and results are better held wide. Any choice is correct, so this goes by what is likely.
import type { Frequency, Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
import { SAFE, within } from '../../intervals.js';
import type { Arithmetic, Assign, Expression, Func, Variable } from '../../nodes.js';
import { mapStatements } from '../../traverse.js';

/** A variable, or a function for its result. */
export type Holder = Variable | Func;

/** Multiplying by more than this again and again is meant to wrap. */
const SCRAMBLING_FACTOR = 2 ** 24;

/** 64-bit arithmetic whose result may be beyond ±2^53. */
export function isUnbounded(node: Expression): node is Arithmetic {
  return node.kind === 'arithmetic' && node.type.kind === 'i64' && !(node.bounds && within(node.bounds.result, SAFE));
}

/** The unbounded operations at the top of an expression, and their other operands. */
export function termsOf(node: Expression): Expression[] {
  return isUnbounded(node) ? [node, ...termsOf(node.left), ...termsOf(node.right)] : [node];
}

export function isProduct(node: Expression): node is Arithmetic {
  return isUnbounded(node) && node.operator === 'multiply';
}

/**
 * A variable that is multiplied into itself in a hot place is wide. One that is scrambled by a large factor surely uses
 * all its bits, so whatever it flows into is wide too.
 */
export function chooseWide(survey: Survey, frequencies: ReadonlyMap<Func, Frequency>): Set<Holder> {
  const growing = new Set<Holder>();
  const scrambled = new Set<Holder>();
  for (const func of survey.tuned()) {
    for (const { target, value } of hotAssignments(survey, func, frequencies.get(func) === 'often')) {
      if (target.kind !== 'read' || target.variable.storage === 'temporary') continue;
      const products = termsOf(value).filter(isProduct);
      const isLarge = (node: Expression) =>
        node.kind === 'constant' && Math.abs(Number(node.value)) > SCRAMBLING_FACTOR;
      const isItself = (term: Expression) => term.kind === 'read' && term.variable === target.variable;
      if (products.some((product) => termsOf(product).some(isItself))) growing.add(target.variable);
      if (products.some(({ left, right }) => isLarge(left) || isLarge(right))) scrambled.add(target.variable);
    }
  }
  return scrambled.size === 0 ? growing : new Set([...growing, ...spread(survey, scrambled)]);
}

/** Those in innermost loops, or anywhere in a loop-free function that runs often. */
function hotAssignments(survey: Survey, func: Func, often: boolean): Assign[] {
  const usage = survey.usage(func);
  const isGrowth = ({ value }: Assign) => termsOf(value).some(isProduct);
  if (!usage.hasInt64 || !usage.assignments.some(isGrowth)) return [];
  if (usage.loopDepth === 0) return often ? usage.assignments : [];
  const found: Assign[][] = [];
  mapStatements(func.body, (node) => {
    const inner = node.kind === 'loop' ? new Usage(node.body) : undefined;
    if (inner && inner.loopDepth === 0) found.push(inner.assignments);
    return node;
  });
  return found.flat();
}

/** Follows values into variables and results, and into parameters that every call gives one. */
function spread(survey: Survey, wide: Set<Holder>): Set<Holder> {
  const flowsFrom = new Map<Holder, { to: Holder; taken: boolean }[]>();
  const narrowCalls = new Map<Holder, number>();
  const flow = (value: Expression, to: Holder) => {
    const edge = { to, taken: false };
    for (const term of value.type.kind === 'i64' ? termsOf(value) : []) {
      const from = term.kind === 'read' ? term.variable : term.kind === 'call' ? term.func : undefined;
      if (from && flowsFrom.get(from)?.push(edge) === undefined) flowsFrom.set(from, [edge]);
    }
  };
  for (const func of survey.functions) {
    const { assignments, calls } = survey.usage(func);
    for (const { target, value } of assignments) if (target.kind === 'read') flow(value, target.variable);
    for (const { call } of calls) {
      for (const [n, parameter] of call.func.parameters.entries()) {
        const operand = call.operands[call.func.receiver ? n + 1 : n];
        narrowCalls.set(parameter, (narrowCalls.get(parameter) ?? 0) + 1);
        if (operand) flow(operand, parameter);
      }
    }
    mapStatements(func.body, (node) => {
      if (node.kind === 'declare') flow(node.value, node.variable);
      if (node.kind === 'return' && node.value) flow(node.value, func);
      return node;
    });
  }
  for (const holder of wide) {
    for (const edge of flowsFrom.get(holder) ?? []) {
      if (edge.taken) continue;
      edge.taken = true;
      const remaining = (narrowCalls.get(edge.to) ?? 1) - 1;
      narrowCalls.set(edge.to, remaining);
      if (remaining <= 0) wide.add(edge.to);
    }
  }
  return wide;
}
