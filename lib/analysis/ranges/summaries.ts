import { keepsLength } from '../../ir/inert.js';
import { hasRange, type Interval, join, meet, point, rangeOfType, widen, within } from '../../ir/intervals.js';
import type { Expression } from '../../ir/nodes.js';
import type { Holder } from '../../ir/places.js';
import { I64, isInteger, type Type } from '../../ir/types.js';
import type { Location } from '../aliases.js';
import type { CallGraph } from '../call-graph.js';

/** What has one range for the whole program: a global, a field, a result, or the elements of an alias class. */
export type Keeper = Holder | Location;

/** A range that has grown in more runs than this is widened. */
const EXACT_RUNS = 3;

/** The range of every value that a keeper is ever given. */
export class Summaries {
  readonly ranges = new Map<Keeper, Interval>();

  /** A first estimate, without any analysis: a global that is only given constants lies among them. */
  static ofConstants(graph: CallGraph): Summaries {
    const summaries = new Summaries();
    for (const { variable, value } of graph.program.globals) {
      if (value.kind !== 'undefined') summaries.add(variable, estimate(value));
    }
    for (const func of graph.functions) {
      for (const { target, value } of graph.usage(func).assignments) {
        if (target.kind === 'read' && target.variable.storage === 'global')
          summaries.add(target.variable, estimate(value));
      }
    }
    return summaries;
  }

  add(keeper: Keeper, range: Interval): void {
    const known = this.ranges.get(keeper);
    this.ranges.set(keeper, known ? join(known, range) : range);
  }

  get(keeper: Keeper | undefined, type: Type): Interval {
    return (keeper && this.ranges.get(keeper)) ?? rangeOfType(type);
  }
}

/**
 * Ranges that start empty and grow with what they are given. Only that way is an array bounded whose elements come
 * from each other. They are true once a whole run has given nothing that it did not already believe.
 */
export class Guesses extends Summaries {
  private run = 0;
  private isSettled = true;
  private readonly asked = new Set<Keeper>();
  private readonly growth = new Map<Keeper, { run: number; runs: number; type: Type }>();

  /** Starts from what held before a pass. That is only a guess too, but most often one run confirms it. */
  resume(earlier: Summaries, classes: Iterable<[now: Location, before: Location]>): void {
    for (const [keeper, range] of earlier.ranges) this.ranges.set(keeper, range);
    for (const [now, before] of classes) if (earlier.ranges.has(before)) this.add(now, earlier.get(before, I64));
  }

  /** Ends a run, and tells whether all that it believed is true. */
  settles(): boolean {
    const { isSettled } = this;
    this.run++;
    this.isSettled = true;
    this.asked.clear();
    return isSettled;
  }

  areNarrowedBy(learned: Summaries): boolean {
    return [...this.growth].some(([keeper, { type }]) => !within(super.get(keeper, type), learned.get(keeper, type)));
  }

  grow(keeper: Keeper, range: Interval, type: Type): void {
    const known = this.ranges.get(keeper);
    if (known && within(range, known)) return;
    const last = this.growth.get(keeper);
    const runs = (last?.runs ?? 0) + (last?.run === this.run ? 0 : 1);
    this.growth.set(keeper, { run: this.run, runs, type });
    this.add(keeper, known && runs > EXACT_RUNS ? widen(known, range, type) : range);
    if (this.asked.has(keeper)) this.isSettled = false;
  }

  /** Any range will do for a keeper that has been given nothing: if it ever is, the run is made again. */
  override get(keeper: Keeper | undefined, type: Type): Interval {
    const isOwn = keeper && 'storage' in keeper && keeper.storage !== 'global';
    if (!keeper || isOwn || !hasRange(type)) return rangeOfType(type);
    this.asked.add(keeper);
    return this.ranges.get(keeper) ?? point(1n);
  }
}

/** The range of an expression that is a constant or a list of constant length, or else of its type. */
export function estimate(node: Expression): Interval {
  if (node.kind === 'constant' && isInteger(node.type)) return point(BigInt(node.value));
  if (node.kind === 'construct' && node.type.kind === 'list') return point(BigInt(node.values.length));
  const anything = rangeOfType(node.type);
  return node.kind === 'allocate' && keepsLength(node) ? meet(anything, estimate(node.length)) : anything;
}
