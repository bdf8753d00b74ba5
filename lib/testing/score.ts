// What each result is worth. A test is one point, unless the notes of its folders say otherwise.
import type { Result } from './test-case.js';

export interface Score {
  readonly score: number;
  readonly maxScore: number;
}

/** For each result in turn. A skipped test is worth nothing either way. */
export function scores(results: readonly Result[]): Score[] {
  const sharers = new Map<string | undefined, number>();
  const spoilt = new Set<string | undefined>();
  for (const { test, status } of results) {
    const { weight, allOrNothing } = test.marking ?? {};
    if (status !== 'skipped') sharers.set(weight?.folder, (sharers.get(weight?.folder) ?? 0) + 1);
    if (status === 'failed' && allOrNothing !== undefined) spoilt.add(allOrNothing);
  }
  return results.map(({ test, status }) => {
    if (status === 'skipped') return { score: 0, maxScore: 0 };
    const { weight, allOrNothing } = test.marking ?? {};
    const maxScore = weight ? weight.points / (sharers.get(weight.folder) ?? 1) : 1;
    return { score: status === 'passed' && !spoilt.has(allOrNothing) ? maxScore : 0, maxScore };
  });
}

/** Rounded to hundredths, and only after adding. */
export function total(parts: readonly Score[]): Score {
  const sum = (key: keyof Score) => hundredths(parts.reduce((sum, part) => sum + part[key], 0));
  return { score: sum('score'), maxScore: sum('maxScore') };
}

export const hundredths = (points: number): number => Math.round(points * 100 + 1e-7) / 100;

export const marks = (results: readonly Result[]): Score => total(scores(results));
