// Seeded choices. Only integer arithmetic decides them, so a seed gives the same on every machine.
import { certain, type Some } from '../dialect/notation.js';

/** A way of making something, and how likely it is. A false weight rules it out, and so does making nothing. */
export type Option<T> = readonly [weight: number | false | undefined, make: () => T | undefined];

export interface Random {
  /** Both bounds are included. */
  nextInt(low: number, high: number): number;
}

/** A stream of its own for each list of keys. */
export function seeded(...keys: (string | number)[]): Random {
  let state = 0;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  for (const character of keys.join(' ')) state = next() ^ character.charCodeAt(0);
  return { nextInt: (low, high) => low + (next() % (high - low + 1)) };
}

export class Choices {
  constructor(private readonly random: Random) {}

  between = (low: number, high: number) => this.random.nextInt(low, high);
  chance = (probability: number) => this.between(0, 9999) < probability * 10_000;
  times = <T>(low: number, high: number, make: (position: number) => T) =>
    Array.from({ length: this.between(low, high) }, (_, position) => make(position));

  pick<const T>(items: Some<T>): T;
  pick<T>(items: readonly T[]): T | undefined;
  pick<T>(items: readonly T[]) {
    return items[this.between(0, Math.max(items.length - 1, 0))];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }

  /** Runs one of the options, and others in turn while they give nothing. */
  choose<T>(...options: Option<T>[]): T {
    const open = options.flatMap(([weight, make]) => (weight ? [{ tickets: Math.ceil(weight * 100), make }] : []));
    for (;;) {
      let ticket = this.between(
        1,
        Math.max(
          open.reduce((sum, { tickets }) => sum + tickets, 0),
          1,
        ),
      );
      const position = open.findIndex(({ tickets }) => {
        ticket -= tickets;
        return ticket < 1;
      });
      const made = certain(open.splice(position, 1)[0]).make();
      if (made !== undefined) return made;
    }
  }
}
