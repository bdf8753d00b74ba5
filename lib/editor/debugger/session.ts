// Moving through a program's run in both directions. A program does the same on the same input, so no state is recorded:
// to go back is to run it again, up to an earlier step.
import type { Point, Steppable } from '../../javascript/stepping/plan.js';
import { breakpointsAt } from './breakpoints.js';
import { Call } from './call.js';
import type { Debuggee } from './prepare.js';
import { type Goal, Run } from './run.js';

/** Any step up to this one can be reached at once. Beyond it, going back takes as long as coming there did. */
export const QUICK_STEPS = 5_000_000;
/** The steps between two chances to interrupt a journey: some milliseconds. */
const SLICE = 100_000;

/**
 * `next` and `previous` take one step. `into`, `over` and `out` do as in other debuggers, and `back-over` is the reverse
 * of `over`. `continue` and `reverse` go to a breakpoint. A number is a step to go to, or a run's `moment`.
 */
export type Motion = 'next' | 'previous' | 'into' | 'over' | 'out' | 'back-over' | 'continue' | 'reverse' | number;

/** A motion under way. It yields now and then, and the session is at some step of the run if it is given up there. */
export type Journey = Generator<void, void>;

export class Session {
  /** At the present step. */
  run: Run;
  /** No motion goes beyond this step. */
  lastStep = Number.POSITIVE_INFINITY;
  private readonly program: Steppable;
  /** 1 for each point that has a breakpoint. */
  private breakpoints: Uint8Array;
  private readonly stack = new Call();
  private printed = 0;

  /** Starts before the first step. `print` is given each byte of the output once, however often it is replayed. */
  constructor(
    readonly debuggee: Debuggee,
    private readonly input: string,
    private readonly print: (bytes: Uint8Array) => void,
  ) {
    this.program = new Function(debuggee.code)();
    this.breakpoints = new Uint8Array(debuggee.points.length);
    this.run = this.restart();
  }

  /** Of the present step. The end of the program has none. */
  get point(): Point | undefined {
    return this.run.ending ? undefined : this.debuggee.points[this.run.top.point];
  }

  get isAtBreakpoint(): boolean {
    return !this.run.ending && this.breaks(this.run);
  }

  /** Replaces the breakpoints. Gives the line on which each has come to lie, if any. */
  setBreakpoints(lines: readonly number[]): (number | undefined)[] {
    const { placed, points } = breakpointsAt(this.debuggee, lines);
    this.breakpoints = points;
    return placed;
  }

  move(motion: Motion): void {
    for (const _ of this.travel(motion));
  }

  travel(motion: Motion): Journey {
    const { step, moment, ending, trail } = this.run;
    const { serial, depth } = this.run.top;
    const { points } = this.debuggee;
    const from = this.point;
    /** The second step of a `return` statement, which shows only its result. */
    const onlyReturns = ({ top }: Run) =>
      top.serial === serial && points[top.point]?.kind === 'return' && points[top.point]?.at === from?.at;
    this.run.watch(motion === 'into' || motion === 'over' || motion === 'out' ? serial : undefined);
    switch (motion) {
      case 'next':
        return this.seek(step + 1);
      case 'previous':
        return this.seek(Math.ceil(moment) - 1);
      case 'into':
        return this.forwards((run) => !onlyReturns(run));
      case 'over':
        return this.forwards((run) => this.breaks(run) || (run.top.serial <= serial && !onlyReturns(run)));
      case 'out':
        return this.forwards((run) => this.breaks(run) || run.top.serial < serial);
      case 'continue':
        return this.forwards(this.breaks);
      case 'back-over':
        if (ending && !ending.error) return this.seek(step - 1);
        return this.seek(Math.max(trail.latestAt(this.breakpoints), trail.latestOutside(depth, serial)));
      case 'reverse':
        return this.seek(trail.latestAt(this.breakpoints));
      default:
        return this.seek(motion);
    }
  }

  private readonly breaks: Goal = ({ top }) => this.breakpoints[top.point] === 1;

  private *forwards(goal: Goal): Journey {
    const { lastStep } = this;
    const stops: Goal = (run) => (run.isBetweenSteps ? this.breaks(run) : run.step >= lastStep || goal(run));
    if (this.run.step < lastStep) yield* this.pursue(stops);
  }

  private *seek(moment: number): Journey {
    const wanted = Math.max(0, Math.min(moment, this.lastStep));
    if (wanted === this.run.moment) return;
    if (wanted < this.run.moment) this.run = this.restart();
    yield* this.pursue((run) => run.moment >= wanted);
  }

  private *pursue(goal: Goal): Journey {
    while (!this.run.advance(goal, SLICE)) yield;
  }

  private restart(): Run {
    return new Run(this.debuggee, this.program, this.stack, this.input, (bytes, offset) => {
      if (offset + bytes.length <= this.printed) return;
      this.print(bytes.subarray(this.printed - offset));
      this.printed = offset + bytes.length;
    });
  }
}
