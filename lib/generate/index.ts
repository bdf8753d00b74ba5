// Tests for a compiler of one of the languages. docs/generated-tests.md says what they promise.
import type { Stage } from '../course/stages.js';
import type { LanguageName } from '../languages/registry.js';
import { CommandFailure } from '../source/failure.js';
import type { GeneratedTest, Point } from './plan.js';
import { Choices, seeded } from './random.js';
import { planner } from './stages.js';

export interface Request {
  readonly language: LanguageName;
  readonly stage: Stage;
  readonly count: number;
  readonly seed: number;
}

const MOST_ATTEMPTS = 2000;
/** A point that gives this many programs that earlier tests have is taken to have no others. */
const MOST_REPEATS = 5;

async function realise(point: Point, seen: ReadonlyMap<string, unknown>): Promise<GeneratedTest | undefined> {
  let repeats = 0;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const test = await point.make(attempt);
    if (test && !seen.has(test.source)) return test;
    if (test && ++repeats === MOST_REPEATS) return undefined;
  }
  throw new Error(`no program could be made for ${JSON.stringify(point.name)}`);
}

/** No two have the same source, and a smaller count gives the first tests of a larger one. */
export async function generateTests({ language, stage, count, seed }: Request): Promise<GeneratedTest[]> {
  const choices = new Choices(seeded(language, stage, seed));
  const plan = await planner(language, stage, choices);
  const tests = new Map<string, GeneratedTest>();
  for (let lastRound = -1; tests.size > lastRound; ) {
    lastRound = tests.size;
    for (const point of choices.shuffled(plan()).reverse()) {
      const test = await realise(point, tests);
      if (test && tests.set(test.source, test).size === count) return [...tests.values()];
    }
  }
  throw new CommandFailure(`only ${tests.size} different tests could be made for this stage`, 'lower --count');
}
