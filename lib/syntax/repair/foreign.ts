// Finding another language's words and symbols at an error.
import type { Habit } from '../habits.js';
import type { Repair } from './edit.js';
import type { Site } from './site.js';

const LONGEST_PHRASE = 3;
const WINDOW = 12;

export interface Foreign {
  from: number;
  to: number;
  habit: Habit;
}

/** The habits in the faulty statement up to the error, nearest first. */
export function foreignPhrases(site: Site): Foreign[] {
  const { at, start } = site;
  const found: Foreign[] = [];
  for (let from = Math.max(start, at - WINDOW); from <= at + 1 && from < site.last; from++) {
    const phrase = phraseAt(site, from);
    if (!phrase || isName(site, phrase)) continue;
    // `public static` is one habit.
    const before = found.at(-1);
    if (before?.to === from && before.habit.write === '' && phrase.habit.write === '') before.to = phrase.to;
    else found.push(phrase);
    from = phrase.to - 1;
  }
  const first = start < at - WINDOW ? phraseAt(site, start) : undefined;
  const distance = ({ from, to }: Foreign) => (from > at ? WINDOW : Math.max(0, at + 1 - to));
  return [...found.sort((a, b) => distance(a) - distance(b)), ...(first && !isName(site, first) ? [first] : [])];
}

function phraseAt(site: Site, from: number): Foreign | undefined {
  const { spelt } = site.draft.syntax.recovery.habits;
  for (let to = Math.min(from + LONGEST_PHRASE, site.last); to > from; to--) {
    const habit = spelt.get(
      site
        .textOf(from, to)
        .replace(/(?<=\w) (?=\w)/, '+')
        .replace(/^0[xX]\w+$/, '0x'),
    );
    if (habit)
      return {
        from,
        to,
        habit: (habit.role === 'type' && habit.write !== '' && startsFunction(site, to) && spelt.get('def')) || habit,
      };
  }
  return undefined;
}

/** Whether a type before this token is that of a function's result, in a language whose functions start otherwise. */
function startsFunction(site: Site, index: number): boolean {
  const { alike, headings } = site.draft.syntax.recovery;
  const startsWithType = headings.some((heading) => alike['a type']?.some((type) => heading.startsWith(`${type} `)));
  return !startsWithType && site.token(index).kind === 'identifier' && site.token(index + 1).kind === '(';
}

/** Whether the program has used the word as a name in an earlier statement. */
function isName(site: Site, { from, to }: Foreign): boolean {
  const word = site.token(from);
  const before = site.token(site.start).start;
  if (to > from + 1 || word.kind !== 'identifier') return false;
  return site.draft.tokens.some(({ text, start }) => text === word.text && start < before);
}

/** Each habit's own words in its place. */
export function* translations(site: Site, phrases: readonly Foreign[]): Iterable<Repair> {
  for (const { from, to, habit } of phrases) {
    if (habit.write === undefined) continue;
    const name = site.token(from - 1);
    const isPlain = name.kind === 'identifier' && site.token(from - 2).kind !== '.';
    if (isPlain || !habit.write.includes('$')) {
      yield { kind: 'habit', edits: [{ from, to, text: habit.write.replace('$', name.text) }], cost: 0.2, habit };
    }
    if (habit.orWrite) yield { kind: 'habit', edits: [{ from, to, text: habit.orWrite }], cost: 0.21, habit };
  }
}
