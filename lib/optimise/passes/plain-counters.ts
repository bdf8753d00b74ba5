import { INT32 } from '../../ir/intervals.js';
import type { Arithmetic, Assign, Expression, Func, Loop, Statement, Variable } from '../../ir/nodes.js';
import { mapBodies, mapStatements } from '../../ir/traverse.js';
import { liveAfterLoops } from '../analysis/liveness.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

/** Liveness takes time for each variable at each statement, so it follows no more than this many in a function. */
const MOST_TRACKED = 64;

const UP = { short: '<', within: '<=', end: INT32.high } as const;
const DOWN = { short: '>', within: '>=', end: INT32.low } as const;

/** A variable that only its loop's step changes, by one. */
interface Counter {
  readonly variable: Variable;
  readonly direction: typeof UP | typeof DOWN;
  /** The step, marked as one that does not wrap. */
  readonly exactStep: Assign;
}

/**
 * Lets a loop count with `i++` where the loop's own head shows that this is right. It stands in for range analysis in
 * plain code, as that would also take away checks and branches that the reader looks for.
 */
export function simplifyCounters(survey: Survey): void {
  const { functions, start } = survey.program;
  const shared = new Set(functions.flatMap((func) => [...survey.usage(func).variables]));
  for (const func of survey.functions) {
    const runsLast = func === start && !survey.isOpen;
    const isOwn = (variable: Variable) => variable.storage !== 'global' || (runsLast && !shared.has(variable));
    if (survey.usage(func).loopDepth > 0) simplify(func, isOwn);
  }
}

/** `isOwn` tells the variables that nothing else sees while the function runs, or afterwards. */
function simplify(func: Func, isOwn: (variable: Variable) => boolean): void {
  const counters = new Map<Loop, Counter>();
  const guarded = new Set<Variable>();
  mapStatements(func.body, (node) => {
    const counter = node.kind === 'loop' && counterOf(node, isOwn);
    if (!counter) return node;
    counters.set(node, counter);
    if (isOwn(counter.variable) && guarded.size < MOST_TRACKED && guardsEnd(node, counter)) {
      guarded.add(counter.variable);
    }
    return node;
  });
  const live = guarded.size > 0 ? liveAfterLoops(func.body, guarded) : undefined;

  const simplified = (loop: Loop, previous: Statement | undefined): Loop => {
    const counter = counters.get(loop);
    if (!counter) return loop;
    const { variable, exactStep: step } = counter;
    // Like `ranges`, this assumes that no counter is stepped 2^50 times.
    if (variable.type.kind === 'i64') return startsSmall(variable, previous) ? { ...loop, step } : loop;
    // Without the guard the counter may pass its type's end by one, which ends the loop too, and which no one reads.
    if (guarded.has(variable) && guardsEnd(loop, counter) && live?.get(loop)?.has(variable) === false) {
      return { ...loop, after: undefined, step };
    }
    return stopsShort(loop.before, counter) || stopsShort(loop.after, counter) ? { ...loop, step } : loop;
  };
  const rewrite = (nodes: readonly Statement[]): readonly Statement[] =>
    nodes.map((node, n) => mapBodies(node.kind === 'loop' ? simplified(node, nodes[n - 1]) : node, rewrite));
  func.body = rewrite(func.body);
}

function counterOf(loop: Loop, isOwn: (variable: Variable) => boolean): Counter | undefined {
  const { step } = loop;
  if (step?.kind !== 'assign' || step.target.kind !== 'read' || step.value.kind !== 'arithmetic') return undefined;
  const { variable } = step.target;
  const amount = amountOf(step.value, variable);
  if (Math.abs(amount) !== 1 || (variable.type.kind !== 'i32' && variable.type.kind !== 'i64')) return undefined;
  const round = new Usage([{ ...loop, step: undefined }]);
  if (round.assigned.has(variable) || (!isOwn(variable) && (round.callees.size > 0 || round.callsHost)))
    return undefined;
  return { variable, direction: amount > 0 ? UP : DOWN, exactStep: { ...step, value: { ...step.value, exact: true } } };
}

/** The constant that is added to the variable, or 0. */
function amountOf({ operator, left, right }: Arithmetic, variable: Variable): number {
  if (!isRead(left, variable) || right.kind !== 'constant') return 0;
  if (operator === 'add') return Number(right.value);
  return operator === 'subtract' ? -Number(right.value) : 0;
}

function startsSmall(variable: Variable, previous: Statement | undefined): boolean {
  const isSmall = (value: Expression) =>
    value.kind === 'length' || (value.kind === 'constant' && Math.abs(Number(value.value)) <= INT32.high);
  if (previous?.kind === 'declare') return previous.variable === variable && isSmall(previous.value);
  if (previous?.kind !== 'evaluate' || previous.value.kind !== 'assign') return false;
  return isRead(previous.value.target, variable) && isSmall(previous.value.value);
}

/** Whether the test fails when the counter is at its type's end. */
function stopsShort(test: Expression | undefined, { variable, direction }: Counter): boolean {
  if (boundOf(test, variable, direction.short)) return true;
  const bound = boundOf(test, variable, direction.within);
  return bound?.kind === 'constant' && bound.value !== direction.end;
}

/** Whether the loop runs up to a bound inclusively, and after each round tests only for its type's end. */
function guardsEnd({ before, after }: Loop, { variable, direction }: Counter): boolean {
  const bound = boundOf(before, variable, direction.within);
  const end = boundOf(after, variable, direction.short);
  const isFixed = bound?.kind === 'constant' || (bound?.kind === 'read' && bound.variable !== variable);
  return isFixed && end?.kind === 'constant' && end.value === direction.end;
}

/** Of the test `variable operator bound`, the bound. */
function boundOf(test: Expression | undefined, variable: Variable, operator: string): Expression | undefined {
  return test?.kind === 'compare' && test.operator === operator && isRead(test.left, variable) ? test.right : undefined;
}

function isRead(node: Expression, variable: Variable): boolean {
  return node.kind === 'read' && node.variable === variable;
}
