import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import type * as ir from '../../../ir/nodes.js';
import { I32 } from '../../../ir/types.js';

/** The start of the program ignores the result of `main`, so only a call from a function can miss it. */
export class Main {
  /** How many such calls are under way. A program without any has no such variable. */
  private calls: ir.Variable | undefined;

  constructor(
    readonly func: ir.Func,
    private readonly globals: ir.Declare[],
  ) {}

  start(): ir.Func {
    const { parameters, at } = this.func;
    const zeros = parameters.map(({ type }) => b.zero(type, at));
    return b.procedure('start', [b.evaluate(b.call(this.func, zeros, at), at)], at);
  }

  call(operands: readonly ir.Expression[], at: number): ir.Expression {
    const call = b.call(this.func, operands, at);
    if (call.type.kind === 'void') return call;
    if (!this.calls) {
      this.calls = b.variable('callsOfMain', I32, 'global');
      this.globals.push(b.declare(this.calls, b.number(I32, 0), at));
    }
    const calls = b.read(this.calls);
    const count = (change: number) => b.assign(calls, b.arithmetic('add', calls, b.number(I32, change), at));
    const held = new Held();
    return b.sequence([count(1)], held.before(held.value('result', call), [count(-1)]));
  }

  /** What runs where `main` reaches its end without a result. Every call must have been lowered. */
  ending(failure: ir.Statement): ir.Statement[] {
    const { at } = failure;
    const zero = b.returns(b.zero(this.func.result, at), at);
    return this.calls ? [b.when(b.compare('>', b.read(this.calls), b.number(I32, 0)), [failure], at), zero] : [zero];
  }
}
