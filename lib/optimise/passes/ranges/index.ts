import { type Interval, join, rangeOfType, widen, within } from '../../../ir/intervals.js';
import type { Func, Variable } from '../../../ir/nodes.js';
import type { Survey } from '../../analysis/survey.js';
import { Environment } from './environment.js';
import { ExpressionRanges, type Surroundings } from './expressions.js';
import { FunctionRanges } from './statements.js';
import { Summaries } from './summaries.js';

/** How often recursive functions are analysed before nothing is assumed of their parameters. */
const MOST_ROUNDS = 5;

/**
 * Range analysis. It finds an interval for every integer expression, drops the checks that cannot fail, and marks the
 * arithmetic that cannot wrap. 64-bit ints gain most from it, so a program that has them gets a second run, which
 * starts from what the first learned about globals, results and fields.
 */
export function narrowRanges(survey: Survey): void {
  const tuned = survey.tuned();
  const components = survey.components().reverse();
  const assignedBy = survey.reach((func) => survey.usage(func).assigned);
  const seesAll = !survey.isOpen && tuned.size === survey.functions.length;
  let known = Summaries.ofConstants(survey);
  for (let runs = seesAll && survey.some(({ hasInt64 }) => hasInt64) ? 2 : 1; runs > 0; runs--) {
    const run = new Run(survey.isOpen, known, assignedBy);
    const initialisers = new ExpressionRanges(new Environment(({ type }) => rangeOfType(type)), run);
    for (const { variable, value } of survey.program.globals)
      run.learned.add(variable, initialisers.value(value).range);
    for (const { functions } of components) {
      if (functions.every((func) => tuned.has(func))) run.analyse(functions);
      else for (const func of functions) run.skip(survey.usage(func).callees);
    }
    known = run.learned;
  }
}

/** One analysis of the whole program, callers first, so that a parameter's range is that of its arguments. */
class Run implements Surroundings {
  readonly learned = new Summaries();
  private readonly arguments = new Map<Variable, Interval>();

  constructor(
    private readonly isOpen: boolean,
    readonly known: Summaries,
    readonly assignedBy: Surroundings['assignedBy'],
  ) {}

  passed(parameter: Variable, range: Interval): void {
    const earlier = this.arguments.get(parameter);
    this.arguments.set(parameter, earlier ? join(earlier, range) : range);
  }

  /** A function that is not analysed may pass anything. */
  skip(callees: Iterable<Func>): void {
    for (const { parameters } of callees) {
      for (const parameter of parameters) this.passed(parameter, rangeOfType(parameter.type));
    }
  }

  /** Recursive functions pass arguments to each other too, so they are tried until those stay in the assumed ranges. */
  analyse(functions: readonly Func[]): void {
    const parameters = functions.flatMap((func) => func.parameters);
    const assumed = new Map<Variable, Interval>();
    const rangeOf = (parameter: Variable) => assumed.get(parameter) ?? rangeOfType(parameter.type);
    for (const parameter of this.isOpen ? [] : parameters) {
      const range = this.arguments.get(parameter);
      if (range) assumed.set(parameter, range);
    }
    for (let round = 1; ; round++) {
      const bodies = functions.map((func) => new FunctionRanges(func, this).run(rangeOf));
      const missed = [...assumed].filter(
        ([parameter, range]) => !within(this.arguments.get(parameter) ?? range, range),
      );
      for (const [parameter, range] of missed) {
        assumed.set(parameter, widen(range, this.arguments.get(parameter) ?? range, parameter.type));
      }
      if (round === MOST_ROUNDS) assumed.clear();
      if (missed.length > 0) continue;
      for (const [n, func] of functions.entries()) func.body = bodies[n] ?? func.body;
      return;
    }
  }
}
