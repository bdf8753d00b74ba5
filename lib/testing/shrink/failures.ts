// Chooses the failures that are worth shrinking, and shrinks them.
import { forEachCompiler } from '../parallel.js';
import type { Result, Settings, Sheet, TestCase } from '../test-case.js';
import { shrink } from './index.js';

export interface Budget {
  /** For each compiler. */
  readonly failures: number;
  /** For each failure. */
  readonly seconds: number;
}

/** On a small program, a command is taken to hang after this many times its slowest answer, and at least a second. */
const PATIENCE = 4;

export async function shrinkFailures(
  sheets: readonly Sheet[],
  settings: Settings,
  budget: Budget,
  onProgress: (test: TestCase, source: string) => void = () => {},
): Promise<void> {
  await forEachCompiler(sheets, settings.jobs, ({ compiler, results }) => {
    const answered = results.filter(({ status, failure }) => status !== 'skipped' && failure?.kind !== 'timeout');
    const slowest = answered.reduce(
      (most, { seconds }) => Math.max(most, seconds),
      answered.length > 0 ? 0 : settings.seconds,
    );
    const secondsEach = Math.min(settings.seconds, Math.max(1, PATIENCE * slowest));
    return chosen(results, budget.failures).map((result) => async () => {
      const effort = {
        seconds: budget.seconds,
        secondsEach,
        onProgress: (source: string) => onProgress(result.test, source),
      };
      effort.onProgress(result.test.source);
      const outcome = await shrink(result.test, compiler, settings, effort);
      if (typeof outcome === 'string') result.notShrunk = outcome;
      else result.shrunk = outcome;
    });
  });
}

/** The shortest program of each kind of failure, then the second shortest of each, and so on. */
function chosen(results: readonly Result[], most: number): Result[] {
  const seen = new Map<string, number>();
  return results
    .filter(({ failure }) => failure && failure.kind !== 'unusable' && failure.kind !== 'no-answer')
    .sort((a, b) => a.test.source.length - b.test.source.length)
    .map((result) => {
      const kind = `${result.test.stage} ${result.failure?.kind}`;
      const round = seen.get(kind) ?? 0;
      seen.set(kind, round + 1);
      return { result, round };
    })
    .sort((a, b) => a.round - b.round)
    .slice(0, most)
    .map(({ result }) => result);
}
