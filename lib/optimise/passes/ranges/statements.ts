import { hasJump } from '../../../ir/control.js';
import { isInert } from '../../../ir/inert.js';
import { type Interval, join, rangeOfType, widen, within } from '../../../ir/intervals.js';
import type * as ir from '../../../ir/nodes.js';
import { mapList } from '../../../ir/traverse.js';
import { Usage } from '../../analysis/usage.js';
import { Environment } from './environment.js';
import { ExpressionRanges, type Surroundings } from './expressions.js';
import { estimate } from './summaries.js';

/** In a longer `else if` chain, the failed conditions are not remembered: that would cost quadratic time. */
const MOST_ARMS = 32;
/** A loop that has been analysed this often stops guessing, which bounds the cost of nested ones. */
const MOST_ROUNDS = 8;
const MOST_NESTED_LOOPS = 8;

/** What is kept about a loop from one analysis of it to the next. */
interface LoopState {
  readonly usage: Usage;
  /** The ranges that are assumed at its head. */
  readonly guesses: Map<ir.Variable, Interval>;
  readonly missed: Set<ir.Variable>;
  rounds: number;
}

/** Finds the ranges of one function's variables, statement by statement. */
export class FunctionRanges {
  private readonly environment: Environment;
  private readonly expressions: ExpressionRanges;
  private readonly loops = new Map<ir.Loop, LoopState>();
  private depth = 0;
  /** The values assigned so far inside the innermost loop. */
  private written = new Map<ir.Variable, Interval>();

  constructor(
    private readonly func: ir.Func,
    private readonly around: Surroundings,
  ) {
    this.environment = new Environment((variable) => around.known.get(variable, variable.type));
    this.expressions = new ExpressionRanges(this.environment, around);
    this.expressions.onAssign = (variable, range) => this.write(variable, range);
  }

  /** The function's body, rewritten for parameters in these ranges. */
  run(rangeOf: (parameter: ir.Variable) => Interval): readonly ir.Statement[] {
    for (const parameter of this.func.parameters)
      if (this.expressions.follows(parameter)) this.environment.set(parameter, rangeOf(parameter));
    return this.body(this.func.body);
  }

  private body(nodes: readonly ir.Statement[]): readonly ir.Statement[] {
    const rewritten = mapList(nodes, (node) => this.statement(node));
    return rewritten.some(isSpentCheck) ? rewritten.filter((node) => !isSpentCheck(node)) : rewritten;
  }

  private statement(node: ir.Statement): ir.Statement {
    const { environment, expressions } = this;
    switch (node.kind) {
      case 'declare':
      case 'evaluate':
      case 'return': {
        const value = node.value && expressions.value(node.value);
        if (value && node.kind === 'declare' && expressions.follows(node.variable))
          environment.set(node.variable, value.range);
        if (value && node.kind === 'return') this.around.learn(this.func, value.range, this.func.result);
        if (node.kind === 'return') environment.reachable = false;
        return !value || value.node === node.value ? node : { ...node, value: value.node };
      }
      case 'break':
      case 'continue':
        environment.reachable = false;
        return node;
      case 'block':
        return { ...node, body: this.body(node.body) };
      case 'if':
        return this.branch(node);
      case 'loop':
        return this.loop(node);
    }
  }

  private branch(node: ir.If): ir.Statement {
    const { environment } = this;
    const start = environment.mark();
    const paths: (Map<ir.Variable, Interval> | undefined)[] = [];
    const arms = node.arms.map(({ condition, body, at }) => {
      const test = this.expressions.test(condition);
      const tested = environment.mark();
      environment.assume(test.whenTrue);
      const arm = { condition: test.node, body: this.body(body), at };
      paths.push(environment.changesSince(start));
      environment.undo(tested);
      if (node.arms.length <= MOST_ARMS) environment.assume(test.whenFalse);
      return arm;
    });
    const otherwise = this.body(node.otherwise);
    environment.merge(start, [...paths, environment.changesSince(start)]);
    const [first] = arms;
    const isCertain = this.around.decides && first?.condition.kind === 'constant' && first.condition.value === true;
    return isCertain ? { kind: 'block', body: first.body, at: node.at } : { ...node, arms, otherwise };
  }

  /** Guesses ranges for the variables that the loop assigns, and tries again until every assignment stays inside them. */
  private loop(node: ir.Loop): ir.Loop {
    const { environment } = this;
    const state = this.loops.get(node) ?? {
      usage: new Usage([node]),
      guesses: new Map(),
      missed: new Set(),
      rounds: 0,
    };
    this.loops.set(node, state);
    this.expressions.afterCalls(state.usage);
    this.guess(state);
    const outer = this.written;
    const start = environment.mark();
    let rewritten: ir.Loop;
    this.depth++;
    do {
      environment.undo(start);
      this.enter(state);
      this.written = new Map();
      rewritten = this.round(node, state);
    } while (!this.settles(state));
    this.depth--;
    environment.undo(start);
    const { written } = this;
    this.written = outer;
    for (const [variable, range] of written) {
      if (environment.has(variable)) environment.set(variable, join(environment.get(variable), range));
      this.write(variable, range);
    }
    return rewritten;
  }

  /** A good first guess spares a round: a counter goes one way without end, and a 32-bit int is not worth a second try. */
  private guess({ usage, guesses }: LoopState): void {
    const { environment } = this;
    for (const { target, value } of usage.assignments) {
      // Of a variable without a range of its own, nothing is assumed.
      if (target.kind !== 'read' || !environment.has(target.variable)) continue;
      const { variable } = target;
      const old = join(guesses.get(variable) ?? environment.get(variable), environment.get(variable));
      const direction = directionOf(variable, value);
      const hopeful = value.kind !== 'constant' && variable.type.kind === 'i64';
      if (direction === 0) guesses.set(variable, hopeful ? old : join(old, estimate(value)));
      else guesses.set(variable, widen(old, stepped(old, direction), variable.type));
    }
  }

  private enter(state: LoopState): void {
    const givesUp = ++state.rounds > MOST_ROUNDS || this.depth > MOST_NESTED_LOOPS;
    for (const [variable, range] of state.guesses) {
      if (givesUp) state.guesses.set(variable, rangeOfType(variable.type));
      this.environment.set(variable, givesUp ? rangeOfType(variable.type) : range);
    }
  }

  private settles({ guesses, missed }: LoopState): boolean {
    let settled = true;
    for (const [variable, guess] of guesses) {
      const range = this.written.get(variable);
      if (!range || within(range, guess)) continue;
      guesses.set(variable, missed.has(variable) ? widen(guess, range, variable.type) : join(guess, range));
      missed.add(variable);
      settled = false;
    }
    return settled;
  }

  private round(node: ir.Loop, { usage }: LoopState): ir.Loop {
    const { environment, expressions } = this;
    const before = node.before && expressions.test(node.before);
    environment.assume(before?.whenTrue ?? []);
    const entered = environment.mark();
    const body = this.body(node.body);
    if (hasJump(node.body, 'continue')) {
      // The round may end at any point of the body, with any of the values that it has assigned.
      environment.undo(entered);
      for (const [variable, range] of this.written) {
        if (environment.has(variable)) environment.set(variable, join(environment.get(variable), range));
      }
      expressions.afterCalls(usage);
    }
    const after = node.after && expressions.test(node.after);
    const needless = after !== undefined && this.isCertain(after.node);
    environment.assume(after?.whenTrue ?? []);
    const step = node.step && expressions.rewrite(node.step);
    return { ...node, before: before?.node, body, after: needless ? undefined : after?.node, step };
  }

  /** Whether this is a test of a counter against a limit that it is known not to reach. */
  private isCertain(test: ir.Expression): boolean {
    if (test.kind === 'constant') return this.around.decides && test.value === true;
    if (test.kind !== 'compare' || test.left.kind !== 'read' || test.right.kind !== 'constant') return false;
    if (test.left.type.kind !== 'i32') return false;
    const { low, high } = this.environment.get(test.left.variable);
    const limit = Number(test.right.value);
    const below = high < limit;
    const above = low > limit;
    return (
      (test.operator === '<' && below) ||
      (test.operator === '>' && above) ||
      (test.operator === '!=' && (below || above))
    );
  }

  private write(variable: ir.Variable, range: Interval): void {
    const known = this.written.get(variable);
    this.written.set(variable, known ? join(known, range) : range);
  }
}

/** An element that was read only to check its index, and no longer needs that. */
function isSpentCheck(node: ir.Statement): boolean {
  return node.kind === 'evaluate' && node.value.kind === 'element' && isInert(node.value);
}

/** 1 where the value is the variable plus something, -1 where it is the variable minus something, else 0. */
function directionOf(variable: ir.Variable, value: ir.Expression): number {
  if (value.kind !== 'arithmetic' || (value.operator !== 'add' && value.operator !== 'subtract')) return 0;
  const isSelf = (node: ir.Expression) => node.kind === 'read' && node.variable === variable;
  if (!isSelf(value.left)) return value.operator === 'add' && isSelf(value.right) ? 1 : 0;
  const negative = value.right.kind === 'constant' && Number(value.right.value) < 0;
  return (value.operator === 'add') === negative ? -1 : 1;
}

/** A range that reaches a little past `old` in the direction, or far below zero, for `widen` to round out. */
function stepped(old: Interval, direction: number): Interval {
  if (direction < 0) return { low: Math.min(Number.isInteger(old.low) ? old.low - 1 : old.low, -2), high: old.high };
  return { low: old.low, high: Number.isInteger(old.high) ? old.high + 1 : old.high };
}
