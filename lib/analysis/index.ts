import type { Func, Program } from '../ir/nodes.js';
import { Aliases } from './aliases.js';
import { CallGraph } from './call-graph.js';
import { Effects, Uses } from './effects.js';
import { Frequency, Heat } from './frequency.js';
import type { Ranges } from './ranges/found.js';
import { findRanges } from './ranges/index.js';

/** In expression nodes: about 1,500 lines. The costly analyses and passes work on no more, so that compiling stays quick. */
const TUNING_BUDGET = 5000;

/**
 * The analyses of a program. Each is made when it is first asked for, and is forgotten as soon as any function changes.
 * So a pass cannot be told what was true of code that is no longer there.
 */
export class Analyses extends CallGraph {
  private untuned: ReadonlySet<Func> | undefined;
  private lastRanges: Ranges | undefined;
  private estimate: Heat | undefined;

  /** `hotRuns` is how often code must run to count as hot. */
  constructor(
    program: Program,
    private readonly hotRuns?: number,
  ) {
    super(program);
  }

  /** Whether the costly passes work on every function, and nothing else calls any. */
  get isWhole(): boolean {
    return !this.isOpen && this.isShort;
  }

  get isShort(): boolean {
    this.untuned ??= this.coldest();
    return this.untuned.size === 0;
  }

  /** Whether the costly passes work on the function. In a long program they keep to the likeliest to be hot. */
  isTuned(func: Func): boolean {
    return this.isShort || !this.untuned?.has(func);
  }

  effects(): Effects {
    return this.cached('effects', () => new Effects(this));
  }

  uses(): Uses {
    return this.cached('uses', () => new Uses(this));
  }

  /** Only a whole program has them. */
  aliases(): Aliases {
    return this.cached('aliases', () => new Aliases(this));
  }

  frequency(): Frequency {
    return this.cached('frequency', () => new Frequency(this));
  }

  /** They are found with more care once a whole program is known to have hot code. */
  ranges(): Ranges {
    if (!this.isWhole || !this.estimate?.isAnyHot) return this.cached('ranges', () => findRanges(this, this.effects()));
    this.lastRanges = this.cached('all ranges', () =>
      findRanges(this, this.effects(), this.aliases(), this.lastRanges),
    );
    return this.lastRanges;
  }

  /** The one analysis that outlasts changes. It is only an estimate, and nothing that a program does depends on it. */
  heat(): Heat {
    this.estimate ??= new Heat(this, this.ranges(), this.hotRuns);
    return this.estimate;
  }

  private coldest(): Set<Func> {
    const { functions } = this;
    if (functions.reduce((total, func) => total + this.usage(func).size, 0) <= TUNING_BUDGET) return new Set();
    const frequency = this.frequency();
    const ranked = functions.map((func) => ({
      func,
      depth: this.usage(func).loopDepth + Number(frequency.repeats(func)),
    }));
    const cold = new Set<Func>();
    let left = TUNING_BUDGET;
    for (const { func } of ranked.sort((one, other) => other.depth - one.depth)) {
      const { size } = this.usage(func);
      if (size > left) cold.add(func);
      else left -= size;
    }
    return cold;
  }
}
