// Tests for a compiler of one of the languages. docs/generated-tests.md says what they promise.
import type { LanguageName } from '../../languages/registry.js';
import type { Stage } from '../test-case.js';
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

async function realise(point: Point, seen: ReadonlySet<string>): Promise<GeneratedTest | undefined> {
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
  const plan = planner(language, stage, choices);
  const tests: GeneratedTest[] = [];
  const seen = new Set<string>();
  for (let points: Point[] = []; tests.length < count; ) {
    const point = points.pop();
    const test = point && (await realise(point, seen));
    if (!point) points = choices.shuffled(plan());
    if (!test) continue;
    tests.push(test);
    seen.add(test.source);
  }
  return tests;
}
