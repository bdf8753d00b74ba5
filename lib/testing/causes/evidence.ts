// Spectrum-based fault localisation: a trait is suspect if the programs that have it fail, and few that have it pass.
import type { Question, Result, Symptom } from '../test-case.js';
import { FAULTY, isOfError, priorOf, type Traits, traitsOf } from './traits.js';

/** A program on which the compiler fails: a test's, or one that was made from that. */
export interface Suspect {
  readonly result: Result;
  readonly question: Question;
  readonly symptom: Symptom;
  readonly traits: Traits;
  /** The traits that may be to blame. Where an error was overlooked, only those of the error are. */
  readonly leads: readonly string[];
}

/** Larger programs are not searched for traits, and go by their symptoms alone. */
const LONGEST_SOURCE = 100_000;
const NO_TRAITS: Traits = new Map([['any', []]]);

const known = new WeakMap<Question, Traits>();

/** A class puts the same tests to many compilers. */
export function knownTraits(question: Question): Traits {
  const traits = known.get(question) ?? (question.source.length > LONGEST_SOURCE ? NO_TRAITS : traitsOf(question));
  known.set(question, traits);
  return traits;
}

export function suspect(result: Result, question: Question, symptom: Symptom): Suspect {
  const traits = knownTraits(question);
  const isOverlooked = traits.has(FAULTY) && symptom.gist === '' && !['lex', 'run'].includes(question.stage);
  return {
    result,
    question,
    symptom,
    traits,
    leads: [...traits.keys()].filter((trait) => !isOverlooked || isOfError(trait)),
  };
}

class Counts {
  private readonly counts = new Map<string, number>();

  add(traits: Iterable<string>, weight = 1): void {
    for (const trait of traits) this.counts.set(trait, this.of(trait) + weight);
  }

  of(trait: string): number {
    return this.counts.get(trait) ?? 0;
  }
}

/** Programs that the shrinker tries are much alike, so each that passes counts for this much of a test. */
const TRIED = 0.5;
/** The passes that every trait is taken to have, so that one failure proves little. */
const DOUBT = 0.3;
/** How many times as many passes a trait may have that joins two causes, as the better of their own has. */
const LOOSER = 1.5;

/** What the tests of one language and stage show. */
export class Evidence {
  private readonly passes = new Counts();

  constructor(
    passed: readonly Question[],
    private readonly failed: readonly Suspect[],
  ) {
    for (const question of passed) this.passes.add(cleared(question));
  }

  /** Notes a program near a failing one that passes. */
  notePass(question: Question): void {
    this.passes.add(cleared(question), TRIED);
  }

  /** The share of the programs with the trait that fail. */
  private precision(trait: string, failures: number): number {
    return failures / (failures + this.passes.of(trait) + DOUBT);
  }

  /**
   * The most suspect of the traits that all of these shrunk programs have. A failure speaks for none of them if it has
   * another cause's culprit, or crashes elsewhere.
   */
  culprit(programs: readonly Suspect[], taken: readonly string[]): string | undefined {
    const [first, ...others] = programs.map(({ leads }) => new Set(leads));
    const shared = [...(first ?? [])].filter((trait) => others.every((leads) => leads.has(trait)));
    const counts = new Counts();
    for (const { leads, symptom } of this.failed) {
      if (symptom.place === programs[0]?.symptom.place && !taken.some((trait) => leads.includes(trait)))
        counts.add(leads);
    }
    return best(shared, (trait) => {
      const failures = Math.max(programs.length, counts.of(trait));
      return this.precision(trait, failures) ** 3 * Math.log(1 + failures) * priorOf(trait);
    });
  }

  /** Whether a trait that two causes share can stand for the culprits of both, as hardly more programs pass with it. */
  joins(shared: string, culprits: readonly string[]): boolean {
    return this.passes.of(shared) <= LOOSER * Math.min(...culprits.map((trait) => this.passes.of(trait)));
  }

  /** Groups programs by the trait that best accounts for those that are left, again and again. */
  cover(programs: readonly Suspect[]): Suspect[][] {
    const groups: Suspect[][] = [];
    for (let rest = programs; rest.length > 0; ) {
      const counts = new Counts();
      for (const { leads } of rest) counts.add(leads);
      const leads = new Set(rest.flatMap(({ leads }) => leads));
      const trait =
        best([...leads], (lead) => this.precision(lead, counts.of(lead)) ** 1.5 * Math.sqrt(counts.of(lead))) ?? '';
      const has = (program: Suspect) => program.leads.includes(trait) || program.leads.length === 0;
      groups.push(rest.filter(has));
      rest = rest.filter((program) => !has(program));
    }
    return groups;
  }
}

/** What a pass speaks for. A compiler that rightly refuses a program need not have coped with the rest of it. */
function cleared(question: Question): string[] {
  const traits = knownTraits(question);
  const isRefused = traits.has(FAULTY) && question.stage !== 'lex';
  return [...traits.keys()].filter((trait) => !isRefused || isOfError(trait));
}

function best(traits: readonly string[], score: (trait: string) => number): string | undefined {
  let [found, most]: [string | undefined, number] = [undefined, -1];
  for (const trait of traits) {
    const value = score(trait);
    if (value > most) [found, most] = [trait, value];
  }
  return found;
}
