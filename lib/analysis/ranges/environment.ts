import { type Interval, join, meet } from '../../ir/intervals.js';
import type { Variable } from '../../ir/nodes.js';

/** A variable lies in an interval. */
export type Fact = readonly [Variable, Interval];

/** The ranges of variables at one point of a function. Changes are logged, so that a branch can be undone cheaply. */
export class Environment {
  /** False after a jump, until paths join. */
  reachable = true;
  private readonly ranges = new Map<Variable, Interval>();
  private readonly log: [Variable, Interval | undefined][] = [];

  /** `fallback` holds of a variable at every point. */
  constructor(private readonly fallback: (variable: Variable) => Interval) {}

  has(variable: Variable): boolean {
    return this.ranges.has(variable);
  }

  get(variable: Variable): Interval {
    return this.ranges.get(variable) ?? this.fallback(variable);
  }

  set(variable: Variable, range: Interval): void {
    const old = this.ranges.get(variable);
    if (old === range) return;
    this.log.push([variable, old]);
    this.ranges.set(variable, range);
  }

  forget(variable: Variable): void {
    if (this.has(variable)) this.set(variable, this.fallback(variable));
  }

  assume(facts: readonly Fact[]): void {
    for (const [variable, range] of facts) this.set(variable, meet(this.get(variable), range));
  }

  mark(): number {
    return this.log.length;
  }

  undo(mark: number): void {
    for (const [variable, old] of this.log.splice(mark).reverse()) {
      if (old) this.ranges.set(variable, old);
      else this.ranges.delete(variable);
    }
    this.reachable = true;
  }

  /** The present ranges of the variables changed since `mark`, or nothing if this point cannot be reached. */
  changesSince(mark: number): Map<Variable, Interval> | undefined {
    if (!this.reachable) return undefined;
    return new Map(this.log.slice(mark).map(([variable]) => [variable, this.get(variable)]));
  }

  /** Returns to `mark`, and then to what holds after any one of the paths, each given by its changes since there. */
  merge(mark: number, paths: readonly (Map<Variable, Interval> | undefined)[]): void {
    this.undo(mark);
    const live = paths.filter((path) => path !== undefined);
    const merged = new Map<Variable, { range: Interval; paths: number }>();
    for (const path of live) {
      for (const [variable, range] of path) {
        const known = merged.get(variable);
        merged.set(variable, { range: known ? join(known.range, range) : range, paths: (known?.paths ?? 0) + 1 });
      }
    }
    for (const [variable, { range, paths }] of merged) {
      this.set(variable, paths < live.length ? join(this.get(variable), range) : range);
    }
    this.reachable = live.length > 0;
  }
}
