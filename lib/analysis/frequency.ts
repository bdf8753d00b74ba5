// How often functions and loops run.

import { hasLoop } from '../ir/control.js';
import type { Expression, Func, Loop, Statement, Variable } from '../ir/nodes.js';
import { mapBodies, mapList, mapParts, walk } from '../ir/traverse.js';
import type { BudgetedGraph, CallGraph } from './call-graph.js';
import { tripCount } from './loops.js';
import type { Ranges } from './ranges/found.js';
import type { Nest } from './usage.js';

/** What a loop is taken to do if nothing bounds its rounds, and a recursion or a host to do to a function. */
const MANY = 1_000_000;
/** Code that runs fewer times than this takes no time worth saving. */
const FEWEST_HOT_RUNS = 10_000;

/** The runs of each function, from its callers' runs and the rounds of the loops around each call. */
export class Frequency {
  private readonly calls = new Map<Func, number>();

  constructor(
    private readonly graph: CallGraph,
    private readonly roundsOf: (loop: Loop) => number = () => MANY,
  ) {
    const { setup, start } = graph.program;
    for (const { functions, recursive } of graph.components().toReversed()) {
      for (const func of functions) {
        if (func === setup || func === start) this.calls.set(func, 1);
        else if (recursive || graph.isOpen) this.calls.set(func, Math.max(this.runs(func), 1) * MANY);
      }
      for (const func of functions) {
        for (const { call, nest } of graph.usage(func).calls) {
          if (!recursive || !functions.includes(call.func))
            this.calls.set(call.func, this.runs(call.func) + this.runs(func, nest));
        }
      }
    }
  }

  /** Of the function's own statements, or of those in a nest of its loops. */
  runs(func: Func, nest?: Nest): number {
    let runs = this.calls.get(func) ?? 0;
    for (let level = nest; level; level = level.outer)
      runs *= Math.min(level.loop ? this.roundsOf(level.loop) : MANY, MANY);
    return Math.min(runs, Number.MAX_VALUE);
  }

  /** Without `roundsOf`, this is certain. */
  runsOnce(func: Func): boolean {
    return this.runs(func) <= 1;
  }

  /** Whether it is called from a loop, by recursion or by a host. */
  repeats(func: Func): boolean {
    return this.runs(func) >= MANY;
  }

  /** The variables that may be assigned again and again. */
  reassigned(): Set<Variable> {
    return new Set(
      this.graph.functions.flatMap((func) => {
        const { assigned, assignedInLoops } = this.graph.usage(func);
        return [...(this.repeats(func) ? assigned : assignedInLoops)];
      }),
    );
  }
}

/**
 * The frequencies that follow from the ranges of the loops' counters. The passes that make code faster but harder to
 * read keep to what may be hot, so a small program comes out as it was written.
 */
export class Heat {
  readonly isAnyHot: boolean;
  /** By their places in the source, which outlast the rewriting and copying of their nodes. */
  private readonly calls = new Map<number, number>();
  private readonly rounds = new Map<number, number>();

  constructor(
    private readonly graph: BudgetedGraph,
    ranges: Ranges,
    private readonly hotRuns = FEWEST_HOT_RUNS,
  ) {
    const frequency = new Frequency(graph, (loop) => tripCount(loop, ranges));
    const note = (places: Map<number, number>, at: number, runs: number) =>
      places.set(at, Math.max(places.get(at) ?? 0, runs));
    for (const func of graph.functions.filter((func) => graph.isTuned(func))) {
      if (!this.isEntry(func)) note(this.calls, func.at, frequency.runs(func));
      for (const nest of graph.usage(func).nests)
        if (nest.loop) note(this.rounds, nest.loop.at, frequency.runs(func, nest));
    }
    this.isAnyHot = this.functions().length > 0;
  }

  /** Those that are hot or have a hot loop. */
  functions(): Func[] {
    return this.graph.functions.filter((func) => this.hasHotCode(func));
  }

  hasHotCode(func: Func): boolean {
    const hasHotLoop = () => this.graph.usage(func).nests.some(({ loop }) => loop && this.isHot(loop));
    return this.graph.isTuned(func) && (this.isHot(func) || hasHotLoop());
  }

  runsOf(code: Func | Loop): number {
    if ('kind' in code) return this.rounds.get(code.at) ?? 0;
    return this.isEntry(code) ? 1 : (this.calls.get(code.at) ?? 0);
  }

  isHot(code: Func | Loop): boolean {
    return this.runsOf(code) >= this.hotRuns;
  }

  /** Rewrites the function's whole expressions, and tells of each whether it is hot and how often it runs. */
  mapExpressions(
    func: Func,
    rewrite: (root: Expression, isHot: boolean, runs: number) => Expression,
  ): readonly Statement[] {
    const body = (nodes: readonly Statement[], outer: number): readonly Statement[] =>
      mapList(nodes, (node) => {
        const runs = node.kind === 'loop' ? Math.max(outer, this.runsOf(node)) : outer;
        return mapParts(
          node,
          (root) => rewrite(root, runs >= this.hotRuns, runs),
          (inner) => body(inner, runs),
        );
      });
    return body(func.body, this.runsOf(func));
  }

  /** Visits every expression of the functions that the costly passes work on, the globals' first values included. */
  walk(visit: (node: Expression, isHot: boolean, runs: number, func?: Func) => void): void {
    for (const { value } of this.graph.program.globals) walk(value, (node) => visit(node, false, 1));
    for (const func of this.graph.functions.filter((func) => this.graph.isTuned(func))) {
      this.mapExpressions(func, (root, isHot, runs) => {
        walk(root, (node) => visit(node, isHot, runs, func));
        return root;
      });
    }
  }

  /** Rewrites the function's hot loops that have none inside, and tells of each which loops it is in, outermost first. */
  mapInnerLoops(func: Func, rewrite: (loop: Loop, outer: readonly Loop[]) => Statement): readonly Statement[] {
    const body = (nodes: readonly Statement[], outer: readonly Loop[]): readonly Statement[] =>
      mapList(nodes, (node) => {
        if (node.kind === 'loop' && !hasLoop(node.body)) return this.isHot(node) ? rewrite(node, outer) : node;
        return mapBodies(node, (inner) => body(inner, node.kind === 'loop' ? [...outer, node] : outer));
      });
    return body(func.body, []);
  }

  private isEntry(func: Func): boolean {
    return func === this.graph.program.setup || func === this.graph.program.start;
  }
}
