import { hasJump } from '../../ir/control.js';
import { type Interval, join, rangeOfType, widen, within } from '../../ir/intervals.js';
import type * as ir from '../../ir/nodes.js';
import { incrementOf } from '../loops.js';
import type { Usage } from '../usage.js';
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
    this.environment = new Environment((variable) => around.ranges.summaries.get(variable, variable.type));
    this.expressions = new ExpressionRanges(this.environment, around);
    this.expressions.onAssign = (variable, range) => this.write(variable, range);
  }

  /** Analyses the function for parameters in these ranges. */
  run(rangeOf: (parameter: ir.Variable) => Interval): void {
    for (const parameter of this.func.parameters)
      if (this.expressions.follows(parameter)) this.environment.set(parameter, rangeOf(parameter));
    this.body(this.func.body);
  }

  private body(nodes: readonly ir.Statement[]): void {
    const { environment, expressions, func } = this;
    for (const node of nodes) {
      const range = 'value' in node && node.value && expressions.value(node.value);
      if (node.kind === 'if') this.branch(node);
      else if (node.kind === 'loop') this.loop(node);
      else if (node.kind === 'block') this.body(node.body);
      else if (node.kind === 'declare') {
        if (range && expressions.follows(node.variable)) environment.set(node.variable, range);
      } else if (node.kind !== 'evaluate') {
        if (range) this.around.learn(func, range, func.result);
        environment.reachable = false;
      }
    }
  }

  private branch(node: ir.If): void {
    const { environment } = this;
    const start = environment.mark();
    const paths = node.arms.map(({ condition, body }) => {
      const test = this.expressions.test(condition);
      const tested = environment.mark();
      environment.assume(test.whenTrue);
      this.body(body);
      const path = environment.changesSince(start);
      environment.undo(tested);
      if (node.arms.length <= MOST_ARMS) environment.assume(test.whenFalse);
      return path;
    });
    this.body(node.otherwise);
    environment.merge(start, [...paths, environment.changesSince(start)]);
  }

  /** Guesses ranges for the variables that the loop assigns, and tries again until every assignment stays inside them. */
  private loop(node: ir.Loop): void {
    const { environment } = this;
    const state = this.loops.get(node) ?? {
      usage: this.around.effects.graph.usageOf(node),
      guesses: new Map(),
      missed: new Set(),
      rounds: 0,
    };
    this.loops.set(node, state);
    this.expressions.afterCalls(state.usage);
    this.guess(state);
    const outer = this.written;
    const start = environment.mark();
    this.depth++;
    do {
      environment.undo(start);
      this.enter(state);
      this.written = new Map();
      this.round(node, state);
    } while (!this.settles(state));
    this.depth--;
    environment.undo(start);
    const { written } = this;
    this.written = outer;
    for (const [variable, range] of written) {
      if (environment.has(variable)) environment.set(variable, join(environment.get(variable), range));
      this.write(variable, range);
    }
  }

  /** A good first guess spares a round: a counter goes one way without end, and a 32-bit int is not worth a second try. */
  private guess({ usage, guesses }: LoopState): void {
    const { environment } = this;
    for (const assignment of usage.assignments) {
      const { target, value } = assignment;
      // Of a variable without a range of its own, nothing is assumed.
      if (target.kind !== 'read' || !environment.has(target.variable)) continue;
      const { variable } = target;
      const old = join(guesses.get(variable) ?? environment.get(variable), environment.get(variable));
      const increment = incrementOf(assignment);
      const { low, high } = rangeOfType(variable.type);
      const hopeful = variable.type.kind === 'i64' ? value.kind !== 'constant' : value.kind === 'intrinsic';
      if (!increment) guesses.set(variable, hopeful ? old : join(old, estimate(value)));
      else guesses.set(variable, (increment.stride ?? increment.sign) < 0 ? { ...old, low } : { ...old, high });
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

  private round(node: ir.Loop, { usage }: LoopState): void {
    const { environment, expressions } = this;
    if (node.before) environment.assume(expressions.test(node.before).whenTrue);
    const entered = environment.mark();
    this.body(node.body);
    if (hasJump(node.body, 'continue')) {
      // The round may end at any point of the body, with any of the values that it has assigned.
      environment.undo(entered);
      for (const [variable, range] of this.written) {
        if (environment.has(variable)) environment.set(variable, join(environment.get(variable), range));
      }
      expressions.afterCalls(usage);
    }
    if (node.after) environment.assume(expressions.test(node.after).whenTrue);
    if (node.step) expressions.value(node.step);
  }

  private write(variable: ir.Variable, range: Interval): void {
    const known = this.written.get(variable);
    this.written.set(variable, known ? join(known, range) : range);
  }
}
