// Shrinks one failure of each cause. Each shrunk program shows a culprit, which accounts for the other tests that have it.
// Those are then tried without it, so that a common fault hides no rare one.
import pLimit, { type LimitFunction } from 'p-limit';
import { type Evidence, knownTraits, type Suspect, suspect } from '../causes/evidence.js';
import { type Inquiry, inquiriesInto, likelyGroups } from '../causes/inquiry.js';
import { symptomOf } from '../causes/symptom.js';
import { isOfError } from '../causes/traits.js';
import type { Compiler, Finding, Result, Settings, Sheet, Shrunk, Symptom, TestCase } from '../test-case.js';
import { cured } from './cure.js';
import { shrink, trial } from './index.js';
import { Vetting } from './vetting.js';

export interface Budget {
  /** The most causes of one compiler that get a shrunk program. */
  readonly failures: number;
  /** For each failure. */
  readonly seconds: number;
}

/** On a small program, a command is taken to hang after this many times its slowest answer, and at least a second. */
const PATIENCE = 4;
/** How many failures are shrunk side by side. It is fixed, so that the causes do not depend on the machine. */
const BATCH = 2;
/** The search gives up after this many shrinks for each cause that it has found, and this many more. */
const SHRINKS_FOR_EACH = 4;
const SPARE_SHRINKS = 8;

interface Context {
  readonly compiler: Compiler;
  readonly settings: Settings;
  readonly secondsEach: number;
  readonly seconds: number;
  readonly limit: LimitFunction;
  readonly onProgress: (test: TestCase, source: string) => void;
}

export async function shrinkFailures(
  sheets: readonly Sheet[],
  settings: Settings,
  budget: Budget,
  onProgress: (test: TestCase, source: string) => void = () => {},
): Promise<void> {
  const shared = pLimit(settings.jobs);
  await pLimit(settings.jobs).map(sheets, async ({ compiler, results }) => {
    const answered = results.filter(({ status, failure }) => status !== 'skipped' && failure?.kind !== 'timeout');
    const slowest = answered.reduce(
      (most, { seconds }) => Math.max(most, seconds),
      answered.length > 0 ? 0 : settings.seconds,
    );
    const secondsEach = Math.min(settings.seconds, Math.max(1, PATIENCE * slowest));
    const limit = compiler.takesTurns ? pLimit(1) : shared;
    const context = { compiler, settings, secondsEach, seconds: budget.seconds, limit, onProgress };
    let left = budget.failures;
    for (const inquiry of inquiriesInto(results).inquiries) left -= await new Hunt(inquiry, context).run(left);
  });
}

/** A cause while it is being sought. */
interface Lead {
  /** The shrunk programs that show it. */
  readonly programs: Suspect[];
  culprit: string | undefined;
  /** The shortest of them, and the test that it was made from. */
  shrunk: Shrunk;
  from: Result;
}

class Hunt {
  private readonly leads: Lead[] = [];
  private readonly evidence: Evidence;
  private readonly isExcused: (symptom: Symptom) => boolean;
  /** The programs that are still to be accounted for, or to be tried without their culprits. */
  private open: Suspect[];
  /** The last cause that each test has shown. */
  private readonly blamed = new Map<Result, Lead>();

  constructor(
    { suspects, evidence, excusesForm }: Inquiry,
    private readonly context: Context,
  ) {
    this.evidence = evidence;
    this.isExcused = ({ form }) => excusesForm && form !== undefined;
    this.open = [...suspects];
  }

  /** Gives the number of causes that it has shrunk. */
  async run(most: number): Promise<number> {
    const { leads } = this;
    let shrinks = 0;
    const room = () => Math.min(most - leads.length, SHRINKS_FOR_EACH * leads.length + SPARE_SHRINKS - shrinks);
    while (this.open.length > 0 && room() > 0) {
      const unexplained = this.open.filter((program) => !this.leadFor(program));
      const seeds = likelyGroups(unexplained, this.evidence).flatMap((group) => group.slice(0, 1));
      if (seeds.length === 0) await this.lookBehind();
      else shrinks += await this.follow(seeds.slice(0, Math.min(BATCH, room())));
    }
    for (const program of this.open) this.blame(program);
    this.publish();
    return leads.length;
  }

  /** Of the causes that account for a program, the one that was found last, which is the rarest. */
  private leadFor({ symptom, leads }: Suspect): Lead | undefined {
    return this.leads.findLast(({ programs, culprit = '' }) =>
      programs.some(({ symptom: { place, gist } }) =>
        place || symptom.place
          ? place === symptom.place && gist === symptom.gist
          : (gist === symptom.gist || !symptom.said) && leads.includes(culprit),
      ),
    );
  }

  private blame(program: Suspect): Lead | undefined {
    const lead = this.leadFor(program);
    if (lead) this.blamed.set(program.result, lead);
    return lead;
  }

  private async follow(seeds: readonly Suspect[]): Promise<number> {
    const { compiler, settings, seconds, secondsEach, limit, onProgress } = this.context;
    const culprits = this.leads.flatMap(({ culprit }) => culprit ?? []);
    const outcomes = await limit.map(seeds, ({ question, result, traits }) => {
      const avoided = culprits.filter((trait) => !traits.has(trait));
      onProgress(result.test, question.source);
      return shrink(question, compiler, settings, {
        seconds,
        secondsEach,
        onProgress: (source) => onProgress(result.test, source),
        onPass: (passing) => this.evidence.notePass(passing),
        strays: (failing, symptom) =>
          this.isExcused(symptom) || avoided.some((trait) => knownTraits(failing).has(trait)),
      });
    });
    for (const [n, seed] of seeds.entries()) {
      const outcome = outcomes[n] ?? '';
      if (typeof outcome !== 'string') this.blamed.set(seed.result, this.record(seed, outcome));
      else if (seed.question === seed.result.test) seed.result.notShrunk = outcome;
      if (!this.leadFor(seed)) this.open = this.open.filter((program) => program !== seed);
    }
    return seeds.length;
  }

  /** Adds a shrunk program to the cause that it is like, or else makes it a cause of its own. */
  private record(seed: Suspect, shrunk: Shrunk): Lead {
    const { question, result } = seed;
    const symptom = shrunk.failure.symptom ?? seed.symptom;
    const whole = suspect(result, { ...question, source: shrunk.source }, symptom);
    // What the shrinker has brought in is not why the test fails.
    const program = { ...whole, leads: whole.leads.filter((trait) => seed.traits.has(trait)) };
    const culpritOf = (programs: readonly Suspect[], own?: Lead) =>
      this.evidence.culprit(
        programs,
        this.leads.flatMap((lead) => (lead !== own && lead.culprit) || []),
      );
    const alike = this.leads.find((lead) => {
      const { programs, culprit = '' } = lead;
      if (programs.some((other) => other.question.source === shrunk.source)) return true;
      const { place, gist } = programs[0]?.symptom ?? {};
      if (place || symptom.place) return place === symptom.place && gist === symptom.gist;
      const shared = culpritOf([...programs, program], lead);
      if (shared === undefined) return false;
      return shared === culprit || this.evidence.joins(shared, [culprit, culpritOf([program]) ?? shared]);
    });
    const lead: Lead = alike ?? { programs: [], culprit: undefined, shrunk, from: result };
    if (!alike) this.leads.push(lead);
    if (shrunk.source.length < lead.shrunk.source.length) Object.assign(lead, { shrunk, from: result });
    lead.programs.push(program);
    lead.culprit = culpritOf(lead.programs, lead);
    return lead;
  }

  /** Tries each open program without the known culprits. It stays open if it then fails for a cause that is not known. */
  private async lookBehind(): Promise<void> {
    const { compiler, settings, secondsEach, limit, onProgress } = this.context;
    const culprits = this.leads.flatMap(({ culprit }) => (culprit && !isOfError(culprit) ? culprit : []));
    const found = await limit.map(this.open, async (program): Promise<Suspect[]> => {
      const { result, question, leads } = program;
      const own = culprits.filter((trait) => leads.includes(trait));
      if (!this.blame(program) || own.length === 0) return [];
      onProgress(result.test, question.source);
      const vetting = await Vetting.of(question, secondsEach, settings);
      const without = vetting && (await cured(vetting, own));
      const failing = without && (await trial(...without, compiler, settings));
      if (!vetting || !failing) return [];
      await vetting.closePoints({ ...failing, question: vetting.original, reference: vetting.reference });
      const rest = suspect(result, failing.question, symptomOf(failing));
      return !this.leadFor(rest) && !this.isExcused(rest.symptom) && (await vetting.isSettled(failing)) ? [rest] : [];
    });
    this.open = found.flat();
  }

  /** A test is listed under one cause, unless it alone shows another. */
  private publish(): void {
    const members = new Set(this.blamed.values());
    for (const lead of this.leads) {
      const { shrunk, from } = lead;
      const finding: Finding = { shrunk, from: from.test.name };
      const results = members.has(lead)
        ? [...this.blamed].flatMap(([result, own]) => (own === lead ? result : []))
        : [from];
      for (const result of results) result.findings = [...(result.findings ?? []), finding];
      const shown = results.includes(from) ? from : results[0];
      if (shown) shown.shrunk ??= shrunk;
    }
  }
}
