import { keepsLength } from '../../../ir/inert.js';
import { hasRange, type Interval, join, meet, point, rangeOfType, widen, within } from '../../../ir/intervals.js';
import type { Expression } from '../../../ir/nodes.js';
import type { Holder } from '../../../ir/places.js';
import type { Type } from '../../../ir/types.js';
import type { Slot } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';

/** A holder, or the elements of some lists. */
export type Keeper = Holder | Slot;

/** A range that has grown in more runs than this is widened. */
const EXACT_RUNS = 3;

/** The range of every value that a keeper is ever given. */
export class Summaries {
  protected readonly ranges = new Map<Keeper, Interval>();

  /** A first estimate, without any analysis: a global that is only given constants lies among them. */
  static ofConstants(survey: Survey): Summaries {
    const summaries = new Summaries();
    for (const { variable, value } of survey.program.globals) {
      if (!variable.late) summaries.add(variable, estimate(value), variable.type);
    }
    for (const func of survey.functions) {
      for (const { target, value } of survey.usage(func).assignments) {
        if (target.kind === 'read' && target.variable.storage === 'global')
          summaries.add(target.variable, estimate(value), target.type);
      }
    }
    return summaries;
  }

  add(keeper: Keeper | undefined, range: Interval, _type: Type): void {
    if (!keeper) return;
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
  private readonly growth = new Map<Keeper, { run: number; runs: number }>();

  /** Ends a run, and tells whether all that it believed is true. */
  settles(): boolean {
    const { isSettled } = this;
    this.run++;
    this.isSettled = true;
    this.asked.clear();
    return isSettled;
  }

  override add(keeper: Keeper | undefined, range: Interval, type: Type): void {
    const known = keeper && this.ranges.get(keeper);
    if (!keeper || !hasRange(type) || (known && within(range, known))) return;
    const last = this.growth.get(keeper);
    const runs = (last?.runs ?? 0) + (last?.run === this.run ? 0 : 1);
    this.growth.set(keeper, { run: this.run, runs });
    this.ranges.set(keeper, !known ? range : runs > EXACT_RUNS ? widen(known, range, type) : join(known, range));
    if (this.asked.has(keeper)) this.isSettled = false;
  }

  override get(keeper: Keeper | undefined, type: Type): Interval {
    const isOwn = keeper && 'storage' in keeper && keeper.storage !== 'global';
    if (!keeper || isOwn || !hasRange(type)) return rangeOfType(type);
    this.asked.add(keeper);
    return this.ranges.get(keeper) ?? point(1);
  }
}

/** The range of an expression that is a constant or a list of constant length, or else of its type. */
export function estimate(node: Expression): Interval {
  if (node.kind === 'construct' && node.type.kind === 'list') return point(node.values.length);
  if (node.kind === 'allocate' && keepsLength(node)) return meet(rangeOfType(node.type), estimate(node.length));
  return node.kind === 'constant' && node.type.kind !== 'string' ? point(Number(node.value)) : rangeOfType(node.type);
}
