import { type Details, fix } from './problems.js';
import type { Span } from './span.js';
import { quote } from './wording.js';

const LONGEST_WORD = 64;

/** The candidate that `word` is most likely a slip for, if any is near enough. Letter case, `_` and the order of a name's words cost nothing. */
export function closest<T extends string>(word: string, candidates: Iterable<T>): T | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const lower = word.toLowerCase();
  let allowed = word.length < 3 ? 0 : Math.max(1, Math.floor(word.length / 3));
  let best: T | undefined;
  const words = /[a-z][A-Z]|_/.test(word) ? wordsOf(word) : undefined;
  for (const candidate of candidates) {
    if (words && candidate !== word && Math.abs(candidate.length - word.length) < 4 && wordsOf(candidate) === words)
      return candidate;
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits > allowed) continue;
    best = candidate;
    allowed = edits - 1;
  }
  return best;
}

function wordsOf(name: string): string {
  return name
    .split(/_+|(?<=[a-z])(?=[A-Z])/)
    .map((part) => part.toLowerCase())
    .sort()
    .join(' ');
}

/** A hint and a fix that name the nearest candidate, for a word of the source. */
export function suggestion(word: Span & { readonly name: string }, candidates: Iterable<string>): Details | undefined {
  const guess = closest(word.name, candidates);
  return guess === undefined ? undefined : replacement(word, guess, `did you mean ${quote(guess)}?`);
}

/** A hint, and the fix that writes `text` in place of the span. */
export function replacement(span: Span, text: string, hint = `write ${quote(text)}`): Details {
  return { hint, fixes: [fix(`write ${quote(text)}`, span, text)] };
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
