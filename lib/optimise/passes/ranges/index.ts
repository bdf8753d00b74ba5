import { type Interval, join, rangeOfType, widen, within } from '../../../ir/intervals.js';
import type { Func, Statement, Variable } from '../../../ir/nodes.js';
import type { Type } from '../../../ir/types.js';
import { Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { Environment } from './environment.js';
import { ExpressionRanges, type Surroundings } from './expressions.js';
import { FunctionRanges } from './statements.js';
import { Guesses, type Keeper, Summaries } from './summaries.js';

/** How often recursive functions are analysed before nothing is assumed of their parameters. */
const MOST_ROUNDS = 5;
/** How often the program is analysed before its guesses are given up. */
const MOST_RUNS = 12;

/** What holds all through a program. */
type Findings = Pick<Surroundings, 'known' | 'storage'>;

/**
 * Range analysis. It finds an interval for every integer expression, drops the checks that cannot fail, and marks the
 * arithmetic that cannot wrap. 64-bit ints gain most from it, so a program that has them gets a second run, which
 * starts from what the first learned about globals, results and fields.
 */
export function narrowRanges(survey: Survey): Findings {
  const first = new Run(survey, { known: Summaries.ofConstants(survey) }).finish();
  const repeats = survey.seesAll && survey.some(({ hasInt64 }) => hasInt64);
  return repeats ? new Run(survey, { known: first.learned }).finish() : first;
}

/** The same at greater cost, for a program that is wholly seen: with elements too, and until nothing more is learned. */
export function settleRanges(survey: Survey): Findings {
  const storage = survey.some(({ hasInt64 }) => hasInt64) && new Storage(survey);
  const guesses = new Guesses();
  for (let runs = 0; storage && runs < MOST_RUNS; runs++) {
    const { learned } = new Run(survey, { known: guesses, storage });
    // What was given under true guesses is true too, and narrower where they were widened.
    if (guesses.settles()) return new Run(survey, { known: learned, storage }).finish();
  }
  return narrowRanges(survey);
}

/** Applies earlier findings to the code that was added since, and drops the comparisons that they decide. */
export function simplifyTests(survey: Survey, { known, storage }: Findings): void {
  new Run(survey, { known, storage }, true).finish();
}

/** One analysis of the whole program, callers first, so that a parameter's range is that of its arguments. */
class Run implements Surroundings {
  readonly learned = new Summaries();
  readonly known: Summaries;
  readonly storage: Storage | undefined;
  readonly assignedBy: Surroundings['assignedBy'];
  private readonly arguments = new Map<Variable, Interval>();
  private readonly bodies = new Map<Func, readonly Statement[]>();

  constructor(
    private readonly survey: Survey,
    { known, storage }: Findings,
    readonly decides = false,
  ) {
    this.known = known;
    this.storage = storage;
    const tuned = survey.tuned();
    this.assignedBy = survey.reach((func) => survey.usage(func).assigned);
    const initialisers = new ExpressionRanges(new Environment(({ type }) => rangeOfType(type)), this);
    for (const { variable, value } of survey.program.globals) {
      if (!variable.late) this.learn(variable, initialisers.value(value).range, variable.type);
    }
    for (const { functions } of survey.components().toReversed()) {
      if (functions.every((func) => tuned.has(func))) this.analyse(functions);
      else for (const func of functions) this.skip(survey.usage(func).callees);
    }
  }

  /** Rewrites the functions with what was found. */
  finish(): this {
    for (const [func, body] of this.bodies) func.body = body;
    return this;
  }

  learn(keeper: Keeper | undefined, range: Interval, type: Type): void {
    this.learned.add(keeper, range, type);
    if (this.known instanceof Guesses) this.known.add(keeper, range, type);
  }

  passed(parameter: Variable, range: Interval): void {
    const earlier = this.arguments.get(parameter);
    this.arguments.set(parameter, earlier ? join(earlier, range) : range);
  }

  /** A function that is not analysed may pass anything. */
  private skip(callees: Iterable<Func>): void {
    for (const { parameters } of callees) {
      for (const parameter of parameters) this.passed(parameter, rangeOfType(parameter.type));
    }
  }

  /** Recursive functions pass arguments to each other too, so they are tried until those stay in the assumed ranges. */
  private analyse(functions: readonly Func[]): void {
    const parameters = functions.flatMap((func) => func.parameters);
    const assumed = new Map<Variable, Interval>();
    const rangeOf = (parameter: Variable) => assumed.get(parameter) ?? rangeOfType(parameter.type);
    for (const parameter of this.survey.isOpen ? [] : parameters) {
      const range = this.arguments.get(parameter);
      if (range) assumed.set(parameter, range);
    }
    for (let round = 1; ; round++) {
      for (const func of functions) this.bodies.set(func, new FunctionRanges(func, this).run(rangeOf));
      const missed = [...assumed].filter(
        ([parameter, range]) => !within(this.arguments.get(parameter) ?? range, range),
      );
      if (missed.length === 0) return;
      for (const [parameter, range] of missed) {
        assumed.set(parameter, widen(range, this.arguments.get(parameter) ?? range, parameter.type));
      }
      if (round === MOST_ROUNDS) assumed.clear();
    }
  }
}
