import type { Activation } from '../../javascript/stepping/plan.js';

const NO_VALUES: unknown[] = [];

/**
 * A place on the stack, and the call that is under way there. Later calls and later runs use it again, since in a deep
 * recursion most of a replay's time would go to the collector, which copies whatever lives long.
 */
export class Call {
  routine = 0;
  values = NO_VALUES;
  code: Activation | undefined;
  /** How many shown calls there are, up to this one. */
  depth = 0;
  /** The same in every run. It rises from call to call, but is 0 for the outermost. A hidden call has its caller's. */
  serial = 0;
  /** Where it is: at a step, or at a call of its own. */
  point = -1;
  /** The length of the largest array that it has made. */
  held = 0;
  private next: Call | undefined;

  constructor(readonly caller?: Call) {}

  /** The place for the calls that this one makes. */
  get callee(): Call {
    this.next ??= new Call(this);
    return this.next;
  }

  /** Lets go of all that the call holds. */
  end(): void {
    this.values = NO_VALUES;
    this.code = undefined;
    this.point = -1;
    this.held = 0;
  }

  /** Ends this call and all that it waits for. */
  unwind(): void {
    for (let call: Call | undefined = this; call?.code; call = call.next) call.end();
  }
}
