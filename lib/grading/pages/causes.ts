// What went wrong for one student, and what went wrong for many.
import { type Cause, causesOf } from '../../testing/causes/index.js';
import type { Result, Sheet } from '../../testing/test-case.js';

/** It was put to the submission, which a verdict on the whole may have prevented. */
export const wasRun = ({ failure }: Result): boolean => !failure?.message.startsWith('not run: ');

export const causesIn = (results: readonly Result[]): Cause[] => causesOf(results.filter(wasRun));

export interface CommonCause {
  readonly title: string;
  readonly students: number;
  /** The name of a test that shows it. */
  readonly example: string | undefined;
}

/**
 * Commonest first. Each compiler words its errors in its own way, so across a class a cause is a test that is failed in one
 * way. Each of a student's causes is counted once, under the test that most others fail so too.
 */
export function commonCauses(sheets: readonly Sheet[]): CommonCause[] {
  const keyOf = ({ test, failure }: Result) => `${failure?.message} ${test.name}`;
  const failing = new Map<string, number>();
  for (const key of sheets.flatMap(({ results }) => results.map(keyOf))) failing.set(key, (failing.get(key) ?? 0) + 1);
  const often = (result: Result) => failing.get(keyOf(result)) ?? 0;

  const found = new Map<string, CommonCause>();
  const add = (key: string, title: string, example?: string) =>
    found.set(key, { title, example, ...found.get(key), students: (found.get(key)?.students ?? 0) + 1 });
  for (const { results, verdict } of sheets) {
    if (verdict)
      add(verdict.kind, verdict.kind === 'unreadable' ? 'could not be read' : verdict.message.replace(/: .*/s, ''));
    for (const cause of verdict ? [] : causesIn(results)) {
      const typical = cause.results.reduce((best, result) => (often(result) > often(best) ? result : best));
      add(keyOf(typical), typical.failure?.message ?? cause.title, typical.test.name);
    }
  }
  return [...found.values()].sort((a, b) => b.students - a.students);
}
