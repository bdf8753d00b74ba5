// A stage's plan is a hundred points, each of which is one thing to try a compiler on.
import type { Some } from '../dialect/notation.js';
import type { Choices } from './random.js';

const ROUND = 100;

export interface GeneratedTest {
  readonly source: string;
  readonly input?: string;
  /** The output or the course's report. Missing where the program must be refused. */
  readonly expected?: string;
  /** What it checks, where that is more than its point's name says. A finished test always has it. */
  readonly point?: string;
  /** For a program that must be refused, a sound one like it. */
  readonly twin?: string;
}

export interface Point {
  readonly name: string;
  /** Gives nothing where its choices turn out to be unfit, and is then asked again. */
  make(attempt: number): GeneratedTest | undefined | Promise<GeneratedTest | undefined>;
}

/** The points that must be met, and the spare ones in turn for the rest of the hundred. */
export function filled(points: readonly Point[], spare: Some<Point>): Point[] {
  const rest = Array.from({ length: ROUND - points.length }, (_, n) => spare[n % spare.length] ?? spare[0]);
  return [...points, ...rest];
}

/** `count` items in a random order, in which none comes again before all have come. */
export function dealt<T>(choices: Choices, items: Some<T>, count: number): T[] {
  const hands = Array.from({ length: Math.ceil(count / items.length) }, () => choices.shuffled(items));
  return hands.flat().slice(0, count);
}
