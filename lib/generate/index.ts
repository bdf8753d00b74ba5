// Tests for a compiler of one of the languages. docs/generated-tests.md says what they promise.
import type { Stage } from '../course/stages.js';
import { LANGUAGES, type LanguageName } from '../languages/registry.js';
import { CommandFailure } from '../source/failure.js';
import type { GeneratedTest, Point } from './plan.js';
import { Choices, seeded } from './random.js';
import { Scope, type Wishes } from './scope.js';
import { planner, subjectOf } from './stages.js';

export interface Request extends Wishes {
  readonly language: LanguageName;
  readonly stage: Stage;
  readonly count: number;
  readonly seed: number;
}

const MOST_ATTEMPTS = 2000;
/** With features left out, a point may have no program at all. */
const MOST_ATTEMPTS_IN_PART = 200;
/** A point that gives this many programs that earlier tests have, or that are out of scope, is taken to have no others. */
const MOST_REPEATS = 5;

async function realise(point: Point, isWanted: (source: string) => boolean, isWhole: boolean) {
  let repeats = 0;
  for (let attempt = 0; attempt < (isWhole ? MOST_ATTEMPTS : MOST_ATTEMPTS_IN_PART); attempt++) {
    const test = await point.make(attempt);
    if (test && isWanted(test.source)) return { point: point.name, ...test };
    if (test && ++repeats === MOST_REPEATS) return undefined;
  }
  if (isWhole) throw new Error(`no program could be made for ${JSON.stringify(point.name)}`);
  return undefined;
}

/** No two have the same source, and a smaller count gives the first tests of a larger one. */
export async function generateTests(request: Request): Promise<GeneratedTest[]> {
  const { language, stage, count, seed, without = [] } = request;
  const choices = new Choices(seeded(language, stage, seed));
  const subject = await subjectOf(language);
  const scope = new Scope(LANGUAGES[language].title, subject, request);
  const plan = planner(request, subject, scope, choices);
  const tests = new Map<string, GeneratedTest>();
  const isWanted = (source: string) => !tests.has(source) && scope.admits(source);
  for (let lastRound = -1; tests.size > lastRound; ) {
    lastRound = tests.size;
    for (const point of choices.shuffled(plan()).reverse()) {
      const test = await realise(point, isWanted, without.length === 0);
      if (!test) continue;
      const twin = test.expected === undefined && {
        twin: test.twin && scope.admits(test.twin) ? test.twin : subject.minimal,
      };
      if (tests.set(test.source, { ...test, ...twin }).size === count) return [...tests.values()];
    }
  }
  if (tests.size === 0 && stage === 'run') {
    throw new CommandFailure(
      `without ${without.join(' and ')}, no program can print anything`,
      'leave less out, or give --stage parse or --stage check',
    );
  }
  throw new CommandFailure(`only ${tests.size} different tests could be made for this stage`, 'lower --count');
}
