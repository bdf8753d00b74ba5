// Changes to a list of tokens.
import type { Habit } from '../habits.js';
import type { Token } from '../token.js';

/** Puts the tokens of `text` in place of those from `from` up to `to`. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** An insertion between two lines starts the second, and does not end the first. */
  readonly leads?: boolean;
}

/** One way to get past a syntax error. */
export interface Repair {
  /** A `skip` leaves text out that could not be understood, and is never offered as a fix. */
  readonly kind: 'slip' | 'spelling' | 'habit' | 'block' | 'foreign-block' | 'skip';
  /** In order. */
  readonly edits: readonly Edit[];
  /** How unlikely it is to be what was meant. A token left out or put in for no reason that we can see costs 1. */
  readonly cost: number;
  readonly habit?: Habit;
}

/** Up to this cost, a repair that works is taken for what was meant. */
export const CONVINCING = 0.65;

/** The texts that stand for a name and for a value that are missing. */
export const NAME = 'name';
export const VALUE = '0';

export function textOfKind(kind: string): string {
  return kind === 'identifier' ? NAME : kind === 'int-literal' ? VALUE : kind;
}

/** Gives the tokens of an edit their places. All are empty, but one that replaces something. */
export function placed(words: readonly Token[], tokens: readonly Token[], { from, to, leads }: Edit): Token[] {
  const next = tokens[from]?.start ?? 0;
  const start = from < to || leads || from === 0 ? next : (tokens[from - 1]?.end ?? 0);
  const end = from < to ? (tokens[to - 1]?.end ?? start) : start;
  return words.map(({ kind, text }, n) => {
    if (kind !== 'identifier') return { kind, text, value: text, start: n === 0 ? start : end, end };
    // A name that nobody wrote here takes no room, and one that nobody wrote at all has no letters.
    const [written, at] = [text === NAME ? '' : text, n === 0 ? start : end];
    const moved = tokens.slice(from, Math.min(to, from + 2)).find((token) => token.text === text);
    return moved ?? { kind, text: written, value: written, start: at, end: at };
  });
}
