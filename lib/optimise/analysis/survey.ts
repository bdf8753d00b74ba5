import type { Func, Program, Variable } from '../../ir/nodes.js';
import { allFunctions } from '../../ir/traverse.js';
import { type Component, components } from './call-graph.js';
import { Usage } from './usage.js';

/** How often a function may run. `often` is from a loop or by recursion. */
export type Frequency = 'once' | 'sometimes' | 'often';

/** Globals, or every one where there are too many to list. */
export type Globals = ReadonlySet<Variable> | 'all';

const MOST_LISTED = 32;
/** In expression nodes: about 1,500 lines. */
const TUNING_BUDGET = 5000;

/** Facts about a whole program. A function is walked again only after a pass has changed its body. */
export class Survey {
  private graph: { callees: Map<Func, ReadonlySet<Func>>; components: readonly Component[] } | undefined;
  private chosen: ReadonlySet<Func> | 'all' | undefined;

  constructor(readonly program: Program) {}

  /** Whether a host may call the functions too, with any arguments, and see the state between calls. */
  get isOpen(): boolean {
    return this.program.exports.length > 0;
  }

  get functions(): Func[] {
    return allFunctions(this.program);
  }

  usage(func: Func): Usage {
    const known = func.findings;
    if (known instanceof Usage && known.of === func.body) return known;
    const usage = new Usage(func.body);
    func.findings = usage;
    return usage;
  }

  some(test: (usage: Usage) => boolean): boolean {
    return this.functions.some((func) => test(this.usage(func)));
  }

  /**
   * The functions that the costly passes work on: all, unless the program has thousands of lines, and then the likeliest
   * to be hot. That keeps compiling quick however long the program is.
   */
  tuned(): ReadonlySet<Func> {
    this.chosen ??= this.hottest();
    return this.chosen === 'all' ? new Set(this.functions) : this.chosen;
  }

  get tunesAll(): boolean {
    this.chosen ??= this.hottest();
    return this.chosen === 'all';
  }

  /** Whether the costly passes work on every function, and nothing else calls any. */
  get seesAll(): boolean {
    return !this.isOpen && this.tunesAll;
  }

  recursive(): Set<Func> {
    return new Set(this.components().flatMap(({ functions, recursive }) => (recursive ? functions : [])));
  }

  /** Callees before callers. They are found again only when a function or a call has come or gone. */
  components(): readonly Component[] {
    const { functions, graph } = this;
    const calleesOf = (func: Func) => this.usage(func).callees;
    const holds = (func: Func) => sameMembers(graph?.callees.get(func), calleesOf(func));
    if (graph?.callees.size === functions.length && functions.every(holds)) return graph.components;
    const callees = new Map<Func, ReadonlySet<Func>>();
    for (const func of functions) callees.set(func, calleesOf(func));
    this.graph = { callees, components: components(functions, calleesOf) };
    return this.graph.components;
  }

  /** The globals that any function assigns. */
  assignedGlobals(): Set<Variable> {
    const assigned = new Set<Variable>();
    for (const func of this.functions) {
      for (const variable of this.usage(func).assigned) if (variable.storage === 'global') assigned.add(variable);
    }
    return assigned;
  }

  /** The variables that may be assigned again and again. */
  restless(frequencies: ReadonlyMap<Func, Frequency>): Set<Variable> {
    const found = new Set<Variable>();
    for (const [func, frequency] of frequencies) {
      const { assigned, assignedInLoops } = this.usage(func);
      for (const variable of frequency === 'often' ? assigned : assignedInLoops) found.add(variable);
    }
    return found;
  }

  frequencies(): Map<Func, Frequency> {
    const { setup, start } = this.program;
    const found = new Map<Func, Frequency>();
    for (const { functions, recursive } of this.components().toReversed()) {
      for (const func of functions) {
        const isEntry = func === setup || func === start;
        const frequency = recursive || (this.isOpen && !isEntry) ? 'often' : (found.get(func) ?? 'once');
        found.set(func, frequency);
        for (const { call, inLoop } of this.usage(func).calls) {
          const earlier = found.get(call.func);
          if (inLoop || frequency === 'often') found.set(call.func, 'often');
          else if (earlier !== 'often') found.set(call.func, earlier ? 'sometimes' : frequency);
        }
      }
    }
    return found;
  }

  /** For each function, the globals that `own` gives for it or for any function that it may call. A host may call all. */
  reach(own: (func: Func) => Iterable<Variable>): Map<Func, Globals> {
    const reached = new Map<Func, Globals>();
    for (const { functions } of this.components()) {
      const globals = new Set<Variable>();
      let all = false;
      for (const func of functions) {
        if (this.usage(func).callsHost) all = true;
        for (const variable of own(func)) if (variable.storage === 'global') globals.add(variable);
        for (const callee of this.usage(func).callees) {
          const inner = reached.get(callee) ?? [];
          if (inner === 'all') all = true;
          else for (const variable of inner) globals.add(variable);
        }
      }
      for (const func of functions) reached.set(func, all || globals.size > MOST_LISTED ? 'all' : globals);
    }
    return reached;
  }

  private hottest(): Set<Func> | 'all' {
    const { functions } = this;
    if (functions.reduce((total, func) => total + this.usage(func).size, 0) <= TUNING_BUDGET) return 'all';
    const frequencies = this.frequencies();
    const heat = (func: Func) => this.usage(func).loopDepth + (frequencies.get(func) === 'often' ? 1 : 0);
    let left = TUNING_BUDGET;
    const fits = (func: Func) => {
      const { size } = this.usage(func);
      if (size > left) return false;
      left -= size;
      return true;
    };
    const ranked = functions.map((func) => ({ func, heat: heat(func) })).sort((a, b) => b.heat - a.heat);
    return new Set(ranked.map(({ func }) => func).filter(fits));
  }
}

function sameMembers<T>(one: ReadonlySet<T> | undefined, other: ReadonlySet<T>): boolean {
  return one === other || (one?.size === other.size && [...other].every((member) => one.has(member)));
}

export function includes(globals: Globals | undefined, variable: Variable): boolean {
  return globals === 'all' || globals === undefined || globals.has(variable);
}
