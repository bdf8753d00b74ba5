// Statements and whole programs that several languages lower alike.

import * as b from '../ir/build.js';
import { endWith } from '../ir/control.js';
import type * as ir from '../ir/nodes.js';
import type { Type } from '../ir/types.js';
import type { If } from '../syntax/node.js';

/** How a language lowers the parts of its compound statements. */
interface Parts<Condition, Body> {
  condition(node: Condition): ir.Expression;
  block(node: Body): ir.Statement[];
}

/** As `flatMap` does, which takes several times as long and leaves spare room in an array that the program keeps. */
export function lowerEach<Node>(
  nodes: readonly Node[],
  lower: (node: Node) => ir.Statement | readonly ir.Statement[],
): ir.Statement[] {
  const lowered: ir.Statement[] = [];
  for (const node of nodes) {
    const result = lower(node);
    if ('kind' in result) lowered.push(result);
    else for (const statement of result) lowered.push(statement);
  }
  return lowered.slice();
}

export function lowerIf<C, B>({ arms, otherwise, start }: If<C, B>, by: Parts<C, B>): ir.If {
  const lowered = arms.map((arm) => ({
    condition: by.condition(arm.condition),
    body: by.block(arm.body),
    at: arm.start,
  }));
  return b.branch(lowered, otherwise ? by.block(otherwise) : [], start);
}

/** A `return` whose value may be a call that gives none. */
export function lowerReturn(value: ir.Expression | undefined, at: number): ir.Statement | ir.Statement[] {
  return value?.type.kind === 'void' ? [b.evaluate(value, at), b.returns(undefined, at)] : b.returns(value, at);
}

export function exit(code: ir.Expression, at: number): ir.Statement {
  return b.evaluate(b.intrinsic('exit', [code], at), at);
}

/** A function's body that gives zero, or nothing if it is void, where it reaches its end. */
export function endWithZero(body: readonly ir.Statement[], result: Type, at: number): readonly ir.Statement[] {
  return result.kind === 'void' ? body : endWith(body, () => b.returns(b.zero(result, at), at));
}

/** A `start` that calls `main`, whose result, if it has one, is the exit code. */
export function startWith(main: ir.Func): ir.Func {
  const { at } = main;
  const call = b.call(main, [], at);
  return b.procedure('start', [main.result.kind === 'void' ? b.evaluate(call, at) : exit(call, at)], at);
}

/** A program without classes, which exports all its functions. */
export function programOf(
  globals: ir.Declare[],
  functions: ir.Func[],
  start: ir.Func | undefined,
  setup = b.procedure('setup', []),
): ir.Program {
  const exports = functions.map((func) => ({ kind: 'function', func }) as const);
  return { records: [], globals, functions, setup, start, exports };
}
