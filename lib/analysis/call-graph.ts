import type { Func, Loop, Program, Statement, Variable } from '../ir/nodes.js';
import { allFunctions, sameItems } from '../ir/traverse.js';
import { Usage } from './usage.js';

/** Functions that can all reach each other. */
export interface Component {
  readonly functions: readonly Func[];
  readonly recursive: boolean;
}

interface Visit {
  readonly func: Func;
  readonly order: number;
  readonly pending: Iterator<Func>;
  lowest: number;
  placed: boolean;
}

/**
 * The call graph's strongly connected components, callees before callers. This is Tarjan's algorithm with its own
 * stack, since a chain of calls may be longer than the engine's.
 */
export function components(roots: Iterable<Func>, calleesOf: (func: Func) => ReadonlySet<Func>): Component[] {
  const visits = new Map<Func, Visit>();
  const path: Visit[] = [];
  const unplaced: Visit[] = [];
  const found: Component[] = [];

  const enter = (func: Func) => {
    const visit = { func, order: visits.size, lowest: visits.size, pending: calleesOf(func).values(), placed: false };
    visits.set(func, visit);
    path.push(visit);
    unplaced.push(visit);
  };
  const leave = (visit: Visit) => {
    path.pop();
    const caller = path.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest < visit.order) return;
    const members = unplaced.splice(unplaced.lastIndexOf(visit));
    for (const member of members) member.placed = true;
    const recursive = members.length > 1 || calleesOf(visit.func).has(visit.func);
    found.push({ functions: members.map(({ func }) => func), recursive });
  };

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.pending.next();
      const seen = next.done ? undefined : visits.get(next.value);
      if (next.done) leave(visit);
      else if (!seen) enter(next.value);
      else if (!seen.placed) visit.lowest = Math.min(visit.lowest, seen.order);
    }
  }
  return found;
}

/** A program's functions, what each mentions, and which call which. The other analyses build on it. */
export class CallGraph {
  private known:
    | { bodies: (readonly Statement[])[]; globals: Program['globals']; found: Map<string, unknown> }
    | undefined;
  private graph: { callees: Map<Func, ReadonlySet<Func>>; components: readonly Component[] } | undefined;
  private readonly loops = new WeakMap<Loop, Usage>();

  constructor(readonly program: Program) {}

  get functions(): Func[] {
    return allFunctions(this.program);
  }

  /** Whether a host may call the functions too, with any arguments, and see the state between calls. */
  get isOpen(): boolean {
    return this.program.exports.length > 0;
  }

  usage(func: Func): Usage {
    const known = func.findings;
    if (known instanceof Usage && known.of === func.body) return known;
    const usage = new Usage(func.body);
    func.findings = usage;
    return usage;
  }

  usageOf(loop: Loop): Usage {
    const usage = this.loops.get(loop) ?? new Usage([loop]);
    this.loops.set(loop, usage);
    return usage;
  }

  some(test: (usage: Usage) => boolean): boolean {
    return this.functions.some((func) => test(this.usage(func)));
  }

  assignedGlobals(): Set<Variable> {
    const assigned = new Set<Variable>();
    for (const func of this.functions) {
      for (const variable of this.usage(func).assigned) if (variable.storage === 'global') assigned.add(variable);
    }
    return assigned;
  }

  /** Callees before callers. They are found again only when a function or a call has come or gone. */
  components(): readonly Component[] {
    const { functions, graph } = this;
    const calleesOf = (func: Func) => this.usage(func).callees;
    const holds = (func: Func) => sameMembers(graph?.callees.get(func), calleesOf(func));
    if (graph?.callees.size === functions.length && functions.every(holds)) return graph.components;
    this.graph = {
      callees: new Map(functions.map((func) => [func, calleesOf(func)])),
      components: components(functions, calleesOf),
    };
    return this.graph.components;
  }

  recursive(): Set<Func> {
    return new Set(this.components().flatMap(({ functions, recursive }) => (recursive ? functions : [])));
  }

  /** What `find` gave under this name, unless a function or a global has changed since. */
  protected cached<T>(name: string, find: () => T): T {
    const [bodies, { globals }] = [this.functions.map(({ body }) => body), this.program];
    let { known } = this;
    if (!known || !sameItems(known.globals, globals) || !sameItems(known.bodies, bodies))
      known = { bodies, globals, found: new Map() };
    this.known = known;
    if (!known.found.has(name)) known.found.set(name, find());
    return known.found.get(name) as T;
  }
}

function sameMembers<T>(one: ReadonlySet<T> | undefined, other: ReadonlySet<T>): boolean {
  return one === other || (one?.size === other.size && [...other].every((member) => one.has(member)));
}

/** The same, once it is decided which functions the costly work is spent on. */
export interface BudgetedGraph extends CallGraph {
  readonly isWhole: boolean;
  isTuned(func: Func): boolean;
}
