// Where a `return` or a `break` leaves many objects behind, writing out their destructors at each such exit would make the
// code quadratic. The exit is then deferred: it only notes its number, and control falls through to the destructors at
// the end of each block, past statements that are guarded by that number.
//
//     T a;                          T a;
//     if (c) { return 1; }          if (c) { result = 1; exit = 1; }
//     T b;                    →     T b = placeholder;
//     f();                          if (exit > 1) { b = T(); f(); }
//                                   if (exit > 1) { ~b; }  ~a;  return result;
//
// Exits are numbered in source order, so `exit > n` says that control got past the first n. No loop or call is added, so
// the count of steps stays the same.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';

/** The value of `exit` while none has been taken. */
const NONE = b.number(t.I32, 0x7fff_ffff);

/** The deferred exits of one function, or of one statement of the top level. */
export class DeferredExits {
  /** How many have been lowered. */
  count = 0;
  returns = 0;
  /** Those of the loops that are still being lowered. */
  private breaks = 0;
  /** The place of the latest. Guards take it, so that a debugger sees no further step in them. */
  private at = 0;
  private readonly exit = b.variable('exit', t.I32);
  private readonly isBreaking = b.variable('isBreaking', t.BOOL);

  /** Grows across a statement exactly if one of them may still be under way at its end. */
  get open(): number {
    return this.returns + this.breaks;
  }

  declarations(at: number): ir.Statement[] {
    return this.count === 0 ? [] : [b.declare(this.exit, NONE, at), b.declare(this.isBreaking, b.bool(false), at)];
  }

  take(kind: 'return' | 'break', at: number): ir.Statement[] {
    this.at = at;
    const note = b.set(this.exit, b.number(t.I32, ++this.count), at);
    if (kind === 'return') this.returns++;
    else this.breaks++;
    return kind === 'return' ? [note] : [note, b.set(this.isBreaking, b.bool(true), at)];
  }

  /** Runs the statements only if control got past the first `count` exits. */
  past(count: number, body: readonly ir.Statement[]): ir.Statement {
    return b.when(b.compare('>', b.read(this.exit), b.number(t.I32, count)), body, this.at);
  }

  /** Lowers a loop's body so that an exit leaves the loop. What is `after` the loop ends a `break` there. */
  loop(lower: () => ir.Statement[]): { body: ir.Statement[]; after: ir.Statement[] } {
    const { open, breaks } = this;
    const body = lower();
    const { at, exit, isBreaking } = this;
    if (this.open > open) body.push(b.when(b.compare('!=', b.read(exit), NONE), [b.jump('break', at)], at));
    const resume = [b.set(exit, NONE, at), b.set(isBreaking, b.bool(false), at)];
    const after = this.breaks > breaks ? [b.when(b.read(isBreaking), resume, at)] : [];
    this.breaks = breaks;
    return { body, after };
  }
}
