// Whether a program that was made from another has an answer of the same sort, which is no more open to doubt.
import { parseStrictly } from '../../syntax/parse.js';
import { lectern, open } from '../reference.js';
import type { Answer, Failure, Question, Settings } from '../test-case.js';
import { doubtsOf, verdictOf } from './likeness.js';
import { OPEN_POINTS, type OpenPoint, restsOn } from './open-points.js';

/** The limits on loop rounds and calls, of which the first that suits the original ends the smaller ones that never end. */
const STEP_LIMITS = [1e4, 1e6, 1e8, 1e10];

export class Vetting {
  private readonly doubts: ReadonlySet<string>;
  /** Those that the best program so far rests on. Another may rest on no others. */
  private openPoints = OPEN_POINTS;

  private constructor(
    readonly original: Question,
    readonly reference: Answer,
    private readonly settings: Settings,
  ) {
    this.doubts = new Set(doubtsOf(original, reference));
  }

  /** Gives nothing if Lectern has no answer for the program. */
  static async of(test: Question, seconds: number, settings: Settings): Promise<Vetting | undefined> {
    const { language, stage, path, source, input } = test;
    for (const maxSteps of STEP_LIMITS) {
      const original = { language, stage, path, source, input, edited: true, seconds, maxSteps };
      const reference = await lectern(settings).answer(original);
      if (reference.diagnostics?.some(({ code }) => code === 'step-limit')) continue;
      return reference.stopped ? undefined : new Vetting(original, reference, settings);
    }
    return undefined;
  }

  /** Lectern's answer, if it is of the original's sort and has no new doubtful form. */
  async answer(question: Question, mustParse: boolean): Promise<Answer | undefined> {
    // This spares the search for repairs that a syntax error starts.
    if (question.stage !== 'lex' && mustParse && !parses(question)) return undefined;
    const reference = await lectern(this.settings).answer(question);
    if (reference.stopped || verdictOf(question, reference) !== verdictOf(this.original, this.reference))
      return undefined;
    return doubtsOf(question, reference).every((doubt) => this.doubts.has(doubt)) ? reference : undefined;
  }

  /** Whether it rests on no new open point. That takes two more runs, so it is asked only of a program that fails. */
  async isSettled(trial: Failing): Promise<boolean> {
    const closed = OPEN_POINTS.filter((point) => !this.openPoints.includes(point));
    return !(await restsOn(closed, trial, this.settings));
  }

  /** Notes the points on which the best program so far no longer rests. */
  async closePoints(trial: Failing): Promise<void> {
    const stillOpen: OpenPoint[] = [];
    if (await restsOn(this.openPoints, trial, this.settings)) {
      for (const point of this.openPoints) if (await restsOn([point], trial, this.settings)) stillOpen.push(point);
    }
    this.openPoints = stillOpen;
  }
}

interface Failing {
  readonly question: Question;
  readonly reference: Answer;
  readonly failure: Failure;
}

function parses(question: Question): boolean {
  const [file, language] = open(question);
  return parseStrictly(language, file).isSound;
}
