// Range analysis: abstract interpretation of the whole program over intervals. It changes nothing.

import { hasRange, type Interval, join, rangeOfType, widen, within } from '../../ir/intervals.js';
import type { Func, Variable } from '../../ir/nodes.js';
import type { Type } from '../../ir/types.js';
import type { Aliases } from '../aliases.js';
import type { BudgetedGraph } from '../call-graph.js';
import type { Effects } from '../effects.js';
import { Environment } from './environment.js';
import { ExpressionRanges, type Surroundings } from './expressions.js';
import { Ranges } from './found.js';
import { FunctionRanges } from './statements.js';
import { Guesses, type Keeper, Summaries } from './summaries.js';

/** How often recursive functions are analysed before nothing is assumed of their parameters. */
const MOST_ROUNDS = 5;
/** How often the program is analysed before its guesses are given up. */
const MOST_RUNS = 12;

/**
 * 64-bit ints gain most from ranges, so a whole program that has them gets a second run, which starts from what the
 * first learned about globals, results and fields. With `aliases`, elements are followed too, until nothing more is learned.
 */
export function findRanges(graph: BudgetedGraph, effects: Effects, aliases?: Aliases, earlier?: Ranges): Ranges {
  const repeats = graph.isWhole && graph.some(({ hasInt64 }) => hasInt64);
  const guesses = new Guesses();
  if (aliases && earlier?.aliases) guesses.resume(earlier.summaries, aliases.correspondingTo(earlier.aliases));
  for (let runs = 0; aliases && repeats && runs < MOST_RUNS; runs++) {
    const run = new Run(graph, effects, guesses, aliases);
    // What was given under true guesses is true too, and narrower where they were widened.
    if (guesses.settles())
      return (guesses.areNarrowedBy(run.learned) ? new Run(graph, effects, run.learned, aliases) : run).ranges;
  }
  const first = new Run(graph, effects, Summaries.ofConstants(graph));
  return repeats ? new Run(graph, effects, first.learned).ranges : first.ranges;
}

/** One analysis of the whole program, callers first, so that a parameter's range is that of its arguments. */
class Run implements Surroundings {
  readonly learned = new Summaries();
  readonly ranges: Ranges;
  private readonly arguments = new Map<Variable, Interval>();

  constructor(
    private readonly graph: BudgetedGraph,
    readonly effects: Effects,
    known: Summaries,
    aliases?: Aliases,
  ) {
    this.ranges = new Ranges(known, aliases);
    const initialisers = new ExpressionRanges(new Environment(({ type }) => rangeOfType(type)), this);
    for (const { variable, value } of graph.program.globals) {
      if (value.kind !== 'undefined') this.learn(variable, initialisers.value(value), variable.type);
    }
    for (const { functions } of graph.components().toReversed()) {
      if (functions.every((func) => graph.isTuned(func))) this.analyse(functions);
      else for (const func of functions) this.skip(graph.usage(func).callees);
    }
  }

  learn(keeper: Keeper | undefined, range: Interval, type: Type): void {
    if (!keeper || !hasRange(type)) return;
    this.learned.add(keeper, range);
    if (this.ranges.summaries instanceof Guesses) this.ranges.summaries.grow(keeper, range, type);
  }

  passed(parameter: Variable, range: Interval): void {
    const earlier = this.arguments.get(parameter);
    this.arguments.set(parameter, earlier ? join(earlier, range) : range);
  }

  /** A function that is not analysed may pass anything. */
  private skip(callees: Iterable<Func>): void {
    for (const func of callees) {
      if (this.graph.isTuned(func)) for (const input of func.parameters) this.passed(input, rangeOfType(input.type));
    }
  }

  /** Recursive functions pass arguments to each other too, so they are tried until those stay in the assumed ranges. */
  private analyse(functions: readonly Func[]): void {
    const assumed = new Map<Variable, Interval>();
    const rangeOf = (parameter: Variable) => assumed.get(parameter) ?? rangeOfType(parameter.type);
    for (let round = 1; ; round++) {
      let settled = true;
      for (const func of functions.toReversed()) {
        for (const parameter of round === 1 && !this.graph.isOpen ? func.parameters : []) {
          const range = this.arguments.get(parameter);
          if (range) assumed.set(parameter, range);
        }
        new FunctionRanges(func, this).run(rangeOf);
      }
      for (const [parameter, range] of assumed) {
        const passed = this.arguments.get(parameter) ?? range;
        if (within(passed, range)) continue;
        assumed.set(parameter, widen(range, passed, parameter.type));
        settled = false;
      }
      if (settled) return;
      if (round === MOST_ROUNDS) assumed.clear();
    }
  }
}
