// The part of a language that tests may use: without what is not assigned yet, and with the built-ins as a course spells them.
import type { Feature } from '../dialect/dialect.js';
import type { Subject } from '../dialect/subject.js';
import { CommandFailure } from '../source/failure.js';
import { alternatives, quote } from '../source/wording.js';

export interface Wishes {
  /** Names of the language's features. */
  readonly without?: readonly string[] | undefined;
  /** Names of its built-ins. */
  readonly spelling?: readonly string[] | undefined;
}

const wordIn = (names: readonly string[]) => new RegExp(`\\b(?:${names.join('|')})\\b`);

export class Scope {
  /** What the writer of programs must do without. */
  readonly lacks: readonly Feature[];
  private readonly signs: RegExp[];
  private readonly dropped: RegExp[];
  private readonly spellings = new Map<string, string>();

  constructor(title: string, { features = {}, builtIns = [] }: Subject, { without = [], spelling = [] }: Wishes) {
    const left = without.map((name) => {
      const feature = Object.hasOwn(features, name) ? features[name] : undefined;
      if (feature) return feature;
      throw unknown(`${title} has no feature ${quote(name)} to leave out`, Object.keys(features));
    });
    const known = builtIns.flatMap(({ names }) => names);
    const stray = spelling.find((name) => !known.includes(name));
    if (stray !== undefined) throw unknown(`${quote(stray)} is no spelling of a built-in of ${title}`, known);
    this.lacks = left.flatMap(({ lacks = [] }) => lacks);
    this.signs = left.map(({ sign }) => sign);
    this.dropped = left.flatMap(({ drops }) => drops ?? []);
    for (const { names, isNeeded } of builtIns) {
      const [chosen, other] = names.filter((name) => spelling.includes(name));
      if (other) throw new CommandFailure(`${chosen} and ${other} are one built-in`, 'give --spelling one of them');
      if (chosen) this.spellings.set(names[0], chosen);
      else if (!isNeeded) this.signs.push(wordIn(names));
    }
  }

  admits(text: string): boolean {
    return !this.signs.some((sign) => sign.test(text));
  }

  /** A program as the tables give it, as this scope has it. */
  adapted = (source: string): string =>
    this.dropped
      .reduce((text, pattern) => text.replace(pattern, ''), source)
      .replace(/\w+/g, (word) => this.spellings.get(word) ?? word);
}

function unknown(message: string, known: readonly string[]): CommandFailure {
  return new CommandFailure(message, known.length > 0 ? `name ${alternatives(known)}` : 'it has none to choose from');
}
