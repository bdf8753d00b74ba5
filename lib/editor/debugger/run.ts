// One run of a program, which can only go forwards. Its calls are generators, and live here and not on the engine's stack.
import { $readerOf } from '../../../runtime-js/start/text-streams.js';
import { $stackOverflow } from '../../../runtime-js/values/errors.js';
import type { Activation, Plan, Steppable, Tracker } from '../../javascript/stepping/plan.js';
import type { RunError } from '../../run/diagnostic.js';
import { grouped } from '../../source/wording.js';
import type { Call } from './call.js';
import { Trail } from './trail.js';

/** How deep calls may nest. Each takes about 400 bytes, and every replay makes most of those anew. */
export const DEEPEST_CALLS = 120_000;
/** How many elements the calls under way may hold, counting the largest array that each has made. */
const MOST_HELD = 2 ** 27;
/** Holding more than that is the fault of a recursion only if it is deeper than this. */
const DEEPEST_WHEN_FULL = 64;
/** Making this many elements costs about as much as a step. */
const ELEMENTS_PER_STEP = 16;
/** The reads and writes that are kept of one step. Only code that the compiler adds can make more. */
const MOST_TOUCHES = 512;

export interface Ending {
  readonly exitCode: number;
  readonly error: RunError | undefined;
}

/** A variable, an element or a field that was read or written. */
export interface Touch {
  readonly holder: object;
  readonly key: number;
  readonly written: boolean;
}

/** Tells whether to stop at the step that the run has reached. */
export type Goal = (run: Run) => boolean;

export class Run implements Tracker {
  /** The number of the step that is about to be taken. The end of the program counts as one. */
  step = -1;
  /** How many ends of blocks it has come to since that step was taken. It is 0 at a step. */
  private passed = 0;
  top: Call;
  /** The point of the step that was taken last. */
  previous = -1;
  readonly globals: unknown[] = [];
  /** What the function is about to return, at a step of that kind and at the ends of the blocks that it leaves. */
  result: unknown;
  /** The call that the run has left since `watch` was asked, and its result. */
  returned: { readonly routine: number; readonly value: unknown } | undefined;
  ending: Ending | undefined;
  /** How many bytes the program has printed. */
  printed = 0;
  /** Of the steps before the present one. */
  readonly trail: Trail;

  private readonly routines: ((values: unknown[]) => Activation)[];
  private readonly resume: ReturnType<Steppable['resumable']>;
  private goal: Goal = () => true;
  private present = -1;
  private watched: number | undefined;
  private arrived = false;
  private fuel = 0;
  private calls = 0;
  /** The calls under way, hidden ones included, and the elements that they hold. */
  private nesting = 0;
  private held = 0;
  private touched = 0;
  private readonly holders: object[] = [];
  /** Each key twice, plus one for a write. */
  private readonly keys = new Int32Array(MOST_TOUCHES);

  /** It takes `stack` over from any earlier run. `print` is given each piece of the output, and where that starts. */
  constructor(
    private readonly plan: Plan,
    program: Steppable,
    stack: Call,
    input: string,
    print: (bytes: Uint8Array, offset: number) => void,
  ) {
    const write = (bytes: Uint8Array) => {
      print(bytes, this.printed);
      this.printed += bytes.length;
      this.fuel -= bytes.length >> 2;
    };
    this.trail = new Trail(plan.points.length);
    this.resume = program.resumable({ write, read: $readerOf(input), byLines: false });
    this.routines = program.instantiate(this, this.globals);
    stack.unwind();
    this.top = this.activate(stack, 0, []);
  }

  /** The number of the step, or at the end of a block a fraction between that of the last step and the next. */
  get moment(): number {
    return this.step + this.passed / (this.passed + 1);
  }

  /** It is at the end of a block, where only a breakpoint stops it. */
  get isBetweenSteps(): boolean {
    return this.passed > 0;
  }

  /** Keeps the result of the call with this serial when it returns, and forgets any earlier one. */
  watch(serial: number | undefined): void {
    this.watched = serial;
    this.returned = undefined;
  }

  /** Runs for about as long as `fuel` simple steps take. Tells whether it has come to the goal, or to the end. */
  advance(goal: Goal, fuel: number): boolean {
    if (this.ending) return true;
    this.goal = goal;
    this.fuel = fuel;
    if (this.step >= 0) this.leave();
    const outcome = this.resume(() => this.drive());
    if (outcome) {
      const { exitCode, error } = outcome;
      this.end(exitCode, error && { code: error.code, message: error.message, line: error.line, column: error.column });
    }
    return this.arrived;
  }

  /** What the last step read and wrote, in order. */
  touches(): Touch[] {
    // Before the first step, the globals were only given their values.
    return this.holders.slice(0, this.moment > 0 ? this.touched : 0).map((holder, n) => {
      const key = this.keys[n] ?? 0;
      return { holder, key: key >> 1, written: (key & 1) === 1 };
    });
  }

  reach(point: number, result?: unknown): boolean {
    this.top.point = point;
    this.count(point);
    this.arrived = this.goal(this);
    if (this.arrived || --this.fuel <= 0) {
      this.result = result;
      return true;
    }
    this.leave();
    return false;
  }

  pass(point: number, result?: unknown): boolean {
    this.top.point = point;
    this.previous = this.present;
    this.passed++;
    this.arrived = this.goal(this);
    if (this.arrived) this.result = result;
    else this.leave();
    return this.arrived;
  }

  call(point: number, routine: number, values: unknown[]): true {
    this.top.point = point;
    this.nesting++;
    this.top = this.activate(this.top.callee, routine, values);
    return true;
  }

  get(values: unknown[], slot: number): unknown {
    this.note(values, slot << 1);
    return values[slot];
  }

  set(values: unknown[], slot: number, value: unknown): unknown {
    this.wrote(values, slot);
    values[slot] = value;
    return value;
  }

  reads(holder: object, key: number): void {
    this.note(holder, key << 1);
  }

  wrote(holder: object, key: number): void {
    this.note(holder, (key << 1) | 1);
  }

  made<T extends object>(value: T): T {
    const length = Array.isArray(value) || ArrayBuffer.isView(value) ? (value as { length: number }).length : 0;
    const { top } = this;
    this.fuel -= 1 + Math.floor(length / ELEMENTS_PER_STEP);
    if (length > top.held) {
      this.held += length - top.held;
      top.held = length;
    }
    return value;
  }

  /** Begins to take the present step. */
  private leave(): void {
    const { point, depth, serial } = this.top;
    if (this.passed > 0) {
      this.trail.pass(this.moment, point);
      return;
    }
    this.trail.add(this.step, point, depth, serial);
    this.touched = 0;
  }

  private note(holder: object, key: number): void {
    if (this.touched === MOST_TOUCHES) return;
    this.holders[this.touched] = holder;
    this.keys[this.touched++] = key;
  }

  private activate(call: Call, routine: number, values: unknown[]): Call {
    const start = this.routines[routine];
    if (!start) throw new Error(`the program has no routine ${routine}`);
    const shown = this.plan.routines[routine]?.shown;
    call.routine = routine;
    call.values = values;
    call.code = start(values);
    call.depth = (call.caller?.depth ?? 0) + (shown ? 1 : 0);
    call.serial = shown && call.depth > 1 ? ++this.calls : (call.caller?.serial ?? 0);
    return call;
  }

  private drive(): void {
    let returned: unknown;
    while (!this.ending && this.top.code) {
      const { top } = this;
      const { done, value } = this.top.code.next(returned);
      if (done) {
        returned = value;
        if (top.serial === this.watched && this.plan.routines[top.routine]?.shown) {
          this.returned = { routine: top.routine, value };
          this.watched = undefined;
        }
        this.nesting--;
        this.held -= top.held;
        top.end();
        if (top.caller) this.top = top.caller;
        else this.end(0, undefined);
      } else if (!value) return;
      else if (this.isTooDeep()) this.overflow();
    }
  }

  /** Fields' initialisers can recurse with no shown call at all. */
  private isTooDeep(): boolean {
    const deepest = this.held > MOST_HELD ? DEEPEST_WHEN_FULL : DEEPEST_CALLS;
    return this.top.depth > deepest || this.nesting > 2 * deepest;
  }

  /** Fails in the caller, as the call that is too deep has not begun. */
  private overflow(): void {
    const { caller = this.top, routine } = this.top;
    const { name = '', position = { line: 1, column: 1 } } = this.plan.routines[routine] ?? {};
    const { code, message } = $stackOverflow(name, '');
    const hint = `the debugger holds ${grouped(caller.depth > 1 ? caller.depth : this.nesting)} of these calls; running the program allows more`;
    this.top = caller;
    this.end(70, { code, message, ...position, hint });
  }

  private end(exitCode: number, error: RunError | undefined): void {
    this.ending = { exitCode, error };
    this.arrived = true;
    this.count(-1);
  }

  private count(point: number): void {
    this.previous = this.present;
    this.present = point;
    this.passed = 0;
    this.step++;
  }
}
