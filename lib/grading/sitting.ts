// Puts the tests to one submission, in an order that lets a hopeless one be given up early and fairly.
import type { Result, TestCase, Verdict } from '../testing/test-case.js';
import type { Examine } from './programs.js';

/** A submission is given up after this many timeouts in a row, and one more for each test that it has passed. */
const PATIENCE = 5;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export interface Candidate {
  readonly examine: Examine;
  /** For the tests that it is not put to. */
  absent(verdict: Verdict): Examine;
  /** Is given the results of the tests that students see, before any hidden one is run. */
  review?(results: readonly Result[]): Promise<void>;
}

/**
 * Neighbouring tests are alike, so they are taken far apart, and a few timeouts on one topic make no run of them. Hidden
 * tests come last, so that a submission cannot keep one and print it in feedback.
 */
export async function sit(
  tests: readonly TestCase[],
  candidate: Candidate,
): Promise<{ results: Result[]; verdict: Verdict | undefined }> {
  const order = [...tests.entries()].sort(([a], [b]) => ((a * GOLDEN_RATIO) % 1) - ((b * GOLDEN_RATIO) % 1));
  const results = new Array<Result>(tests.length);
  let [examine, passed, timeouts] = [candidate.examine, 0, 0];
  let verdict: Verdict | undefined;
  for (const hidden of [false, true]) {
    for (const [n, test] of order.filter(([, { marking }]) => (marking?.hidden ?? false) === hidden)) {
      if (!verdict && timeouts >= PATIENCE + passed) {
        verdict = { kind: 'gave-up', message: `given up after ${timeouts} timeouts in a row` };
        examine = candidate.absent(verdict);
      }
      const result = await examine(test);
      results[n] = result;
      if (result.status === 'passed') passed++;
      if (result.status !== 'skipped') timeouts = result.failure?.kind === 'timeout' ? timeouts + 1 : 0;
    }
    if (!hidden && !verdict) await candidate.review?.(results.filter(Boolean));
  }
  return { results, verdict };
}
