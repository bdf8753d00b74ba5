import { quote } from './wording.js';

const LONGEST_WORD = 64;

/** The candidate that `word` is most likely a slip for, if any is near enough. Letter case costs almost nothing. */
export function closest<T extends string>(word: string, candidates: Iterable<T>): T | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const lower = word.toLowerCase();
  let allowed = word.length < 3 ? 0 : Math.max(1, Math.floor(word.length / 3));
  let best: T | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits > allowed) continue;
    best = candidate;
    allowed = edits - 1;
  }
  return best;
}

/** A hint naming the nearest candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const guess = closest(word, candidates);
  return guess === undefined ? undefined : `did you mean ${quote(guess)}?`;
}

/** Insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function distance(a: string, b: string): number {
  const cell = (cells: number[], index: number) => cells[index] ?? Number.POSITIVE_INFINITY;
  let twoUp: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = cell(above, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(twoUp, j - 2) + 1 : replace;
      row.push(Math.min(cell(above, j) + 1, cell(row, j - 1) + 1, replace, swap));
    }
    twoUp = above;
    above = row;
  }
  return cell(above, b.length);
}
