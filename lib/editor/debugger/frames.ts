// The calls under way at a step, and their variables.
import type { SlotName } from '../../javascript/stepping/plan.js';
import { hasPlace } from '../../run/diagnostic.js';
import type { Position } from '../../source/span.js';
import type { Call } from './call.js';
import type { DescribedRoutine, DescribedSlot } from './prepare.js';
import type { Session } from './session.js';
import { Value } from './values.js';

export class Frame {
  constructor(
    private readonly session: Session,
    readonly call: Call,
    readonly routine: DescribedRoutine,
    private readonly isInnermost: boolean,
  ) {}

  /** Of its step, of the call that it waits for, or of the error. */
  get position(): Position {
    const { run, debuggee } = this.session;
    const { error } = run.ending ?? {};
    // A stack overflow names a function, and the frame is at the call.
    const atError = this.isInnermost && error && hasPlace(error) && error.code !== 'stack-overflow';
    const { line, column } = (atError && error) || debuggee.points[this.call.point] || this.routine.position;
    return { line, column };
  }

  /** Those in scope, in the order of their declarations. One that an inner one hides is called `x (outer)`. */
  get variables(): Value[] {
    const { session, call, routine } = this;
    const found: Value[] = [];
    const names = new Set<string>();
    let n = session.debuggee.points[call.point]?.scope ?? routine.inputs - 1;
    for (let slot = routine.slots[n]; slot; n = slot.outer, slot = routine.slots[n]) {
      if (!isShown(slot, call.values[n])) continue;
      found.push(valueAt(session, slot, call.values, n, names.has(slot.name) ? `${slot.name} (outer)` : slot.name));
      names.add(slot.name);
    }
    return found.reverse();
  }

  /** What it is about to return. */
  get result(): Value | undefined {
    const { session, routine } = this;
    if (!this.isInnermost || !session.point || session.run.result === undefined) return undefined;
    return new Value(session.debuggee, 'returns', routine.result, routine.resultName, session.run.result);
  }

  /** The result of the call that the last motion left, named after its function. */
  get returned(): Value | undefined {
    const { debuggee, run } = this.session;
    const left = this.isInnermost && run.returned && debuggee.routines[run.returned.routine];
    if (!left || left.result.kind === 'void') return undefined;
    return new Value(debuggee, `${left.title} returned`, left.result, left.resultName, run.returned?.value);
  }

  /** The variables in scope that this function uses as indices, each with its array. */
  get subscripts(): { array: Value; index: Value }[] {
    const [locals, globals] = [this.variables, globalsOf(this.session)];
    const find = ({ global, slot }: SlotName) => (global ? globals : locals).find(({ place }) => place?.key === slot);
    return this.routine.subscripts.flatMap((names) => {
      const [array, index] = [find(names.array), find(names.index)];
      return array && index ? { array, index } : [];
    });
  }
}

/** How many frames there are. A program that has ended has none, unless it has failed. */
export function depthOf({ run }: Session): number {
  return run.ending && !run.ending.error ? 0 : run.top.depth;
}

/** Some of the frames, counted from the innermost. */
export function framesOf(session: Session, from = 0, count = Number.POSITIVE_INFINITY): Frame[] {
  const depth = depthOf(session);
  const frames: Frame[] = [];
  for (let call: Call | undefined = session.run.top; call && frames.length < count; call = call.caller) {
    if (call.depth > depth - from) continue;
    const routine = session.debuggee.routines[call.routine];
    if (routine?.shown) frames.push(new Frame(session, call, routine, call.depth === depth));
  }
  return frames;
}

export function globalsOf(session: Session): Value[] {
  const { globals } = session.run;
  return session.debuggee.globals.flatMap((slot, n) =>
    isShown(slot, globals[n]) ? valueAt(session, slot, globals, n, slot.name) : [],
  );
}

/** A variable has no value if the program failed while making it. */
function isShown({ at }: DescribedSlot, value: unknown): boolean {
  return at !== undefined && value !== undefined;
}

function valueAt({ debuggee }: Session, slot: DescribedSlot, holder: unknown[], key: number, name: string): Value {
  return new Value(debuggee, name, slot.type, slot.typeName, holder[key], { holder, key });
}
