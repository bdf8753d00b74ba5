// What a debugger knows of code that was written for stepping. It is plain data, so it can be sent to a worker.
import type { Type } from '../../ir/types.js';
import type { Position } from '../../source/span.js';

/** A variable, which lives at this one's index in its call's array of values, or in that of the globals. */
export interface Slot {
  readonly name: string;
  readonly type: Type;
  /** Where the program declares it. The compiler's own variables have no place, and are not shown. */
  readonly at: number | undefined;
  /** The slot that came into scope before it, or -1. */
  readonly outer: number;
}

/** A variable as a function's code names it. */
export interface SlotName {
  readonly global: boolean;
  readonly slot: number;
}

/** A function. */
export interface Routine {
  readonly name: string;
  readonly title: string;
  readonly at: number;
  /** Its last character, if it is one of the program's own functions. */
  readonly end: number | undefined;
  readonly position: Position;
  readonly result: Type;
  /** The first `inputs` of them are the receiver and the parameters. */
  readonly slots: Slot[];
  readonly inputs: number;
  /** It is the code outside all functions. */
  readonly isTopLevel: boolean;
  /** It has steps. One that the compiler added has none, and no frame is shown for it. */
  shown: boolean;
  /** Its arrays, and the variables that it uses as their indices. */
  readonly subscripts: { array: SlotName; index: SlotName }[];
}

/** A place at which a call can be found. */
export interface Point extends Position {
  /**
   * A step is about to run a `statement`, or has a function's result and is about to `return`. A `call` is no step. Nor
   * is the `end` of a block, but a breakpoint can stop there.
   */
  readonly kind: 'statement' | 'return' | 'call' | 'end';
  readonly at: number;
  readonly routine: number;
  /** The slot that came into scope last, or -1. */
  readonly scope: number;
}

export interface Plan {
  /** The body of a function that gives a `Steppable`. */
  readonly code: string;
  /** The first one runs the whole program. */
  readonly routines: readonly Routine[];
  readonly points: readonly Point[];
  readonly globals: readonly Slot[];
  /** Every variable owns its value, so two names share one only through a method's receiver. */
  readonly passesByValue: boolean;
}

/** A call under way. It yields `true` when it has made a call, which must run next, and nothing when it pauses. */
export type Activation = Generator<true | undefined, unknown, unknown>;

/** What the code reports to, as `$t`. */
export interface Tracker {
  /** Tells whether to pause at this point. */
  reach(point: number, result?: unknown): boolean;
  /** The same at the end of a block. */
  pass(point: number, result?: unknown): boolean;
  call(point: number, routine: number, values: unknown[]): true;
  /** Reads a variable. */
  get(values: unknown[], slot: number): unknown;
  /** Writes a variable. */
  set(values: unknown[], slot: number, value: unknown): unknown;
  /** Notes a read of an element or a field. */
  reads(holder: object, key: number): void;
  /** Notes a write of an element or a field. */
  wrote(holder: object, key: number): void;
  /** Notes a new aggregate, and gives it. */
  made<T extends object>(value: T): T;
}

export interface Steppable {
  /** An instance of the program, as a function for each routine. */
  instantiate(tracker: Tracker, globals: unknown[]): ((values: unknown[]) => Activation)[];
  resumable: typeof import('../../../runtime-js/start/resumable.js').$resumable;
}
