import type { Analyses } from '../../analysis/index.js';
import { stackNeeds } from '../../analysis/stack.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../ir/build.js';
import { endWith } from '../../ir/control.js';
import type { Call, Expression, Func, Statement, Variable } from '../../ir/nodes.js';
import { contains, mapStatements } from '../../ir/traverse.js';
import { I32, isInteger } from '../../ir/types.js';
import type { PassOptions } from '../passes.js';

/**
 * Tail-call elimination: turns a function's calls of itself in tail position into a loop.
 *
 *     gcd(a, b) { … return gcd(b, a % b) }    →    gcd(a, b) { loop { … next = b; b = a % b; a = next } }
 *
 * Nothing is left to do after such a call, so its frame is not needed. In a function that calls itself twice or more,
 * `return x + f(…)` counts too, with a running sum, since wrapping addition is associative. The loop counts its rounds,
 * so that runaway recursion still ends in a stack overflow.
 */
export function eliminateTailCalls(analyses: Analyses, { plain, deepStack }: PassOptions): void {
  const recursive = analyses.program.functions.filter(
    (func) => !func.receiver && analyses.usage(func).callees.has(func),
  );
  // Tree recursion needs a stack anyway, so plain code has it as it was written where the stack is at its largest.
  const sparesTrees = recursive.length > 0 && !!plain && !!deepStack && stackNeeds(analyses).allocating.length === 0;
  for (const func of recursive) {
    const branches = analyses.usage(func).calls.filter(({ call }) => call.func === func).length > 1;
    new TailCalls(func, !sparesTrees && branches && isInteger(func.result)).rewrite(sparesTrees);
  }
}

class TailCalls {
  private readonly total: Variable;
  private looped = false;
  private summed = false;

  constructor(
    private readonly func: Func,
    private readonly maySum: boolean,
  ) {
    this.total = b.variable('total', func.result);
  }

  rewrite(sparesTrees: boolean): void {
    const { func, total } = this;
    const { at } = func;
    let body = this.body(func.body, true);
    if (!this.looped || (sparesTrees && new Usage(body).callees.has(func))) return;
    if (this.summed) {
      body = mapStatements(body, (node) =>
        node.kind === 'return' && node.value ? { ...node, value: this.plusTotal(node.value) } : node,
      );
    }
    const depth = b.variable('depth', I32);
    const step = b.assign(b.read(depth), b.intrinsic('deeper', [b.read(depth), b.string(func.name)], at));
    const round = func.result.kind === 'void' ? endWith(body, () => b.returns(undefined, at)) : body;
    const loop = b.loop({ body: round.at(-1)?.kind === 'continue' ? round.slice(0, -1) : round, step }, at);
    const counted = b.block([b.declare(depth, b.number(I32, 0), at), loop], at);
    func.body = this.summed ? [b.declare(total, b.number(total.type, 0), at), counted] : [counted];
  }

  /** `last` tells whether the function returns right after these statements. Loops are left as they are. */
  private body(nodes: readonly Statement[], last: boolean): readonly Statement[] {
    return nodes.flatMap((node, n): readonly Statement[] => {
      const next = nodes[n + 1];
      const isTail = next ? next.kind === 'return' && !next.value : last;
      switch (node.kind) {
        case 'if': {
          const arms = node.arms.map((arm) => ({ ...arm, body: this.body(arm.body, isTail) }));
          return [{ ...node, arms, otherwise: this.body(node.otherwise, isTail) }];
        }
        case 'block':
          return [{ ...node, body: this.body(node.body, isTail) }];
        case 'evaluate':
          return isTail && this.func.result.kind === 'void' && this.isSelfCall(node.value)
            ? this.again(node.value)
            : [node];
        case 'return':
          return (node.value && this.returned(node.value, node.at)) ?? [node];
        default:
          return [node];
      }
    });
  }

  private returned(value: Expression, at: number): Statement[] | undefined {
    if (this.isSelfCall(value)) return this.again(value);
    if (!this.maySum || value.kind !== 'arithmetic' || value.operator !== 'add' || !this.isSelfCall(value.right))
      return undefined;
    this.summed = true;
    return [b.set(this.total, this.plusTotal(value.left), at), ...this.again(value.right)];
  }

  private plusTotal(value: Expression): Expression {
    return b.arithmetic('add', b.read(this.total), value, this.func.at);
  }

  private isSelfCall(node: Expression): node is Call {
    return node.kind === 'call' && node.func === this.func;
  }

  /** Gives the parameters their new values. One that a later argument still uses waits in a constant. */
  private again({ operands, at }: Call): Statement[] {
    this.looped = true;
    const first: Statement[] = [];
    const then: Statement[] = [];
    for (const [n, parameter] of this.func.parameters.entries()) {
      const value = operands[n];
      if (!value) continue;
      const later = operands.slice(n + 1);
      const isParameter = (node: Expression) => node.kind === 'read' && node.variable === parameter;
      const assigns = (node: Expression) => node.kind === 'assign' && isParameter(node.target);
      if (isParameter(value) && !later.some((operand) => contains(operand, assigns))) continue;
      if (later.some((operand) => contains(operand, (node) => isParameter(node) || assigns(node)))) {
        const next = b.variable(`next_${parameter.name}`, parameter.type);
        first.push(b.declare(next, value, at));
        then.push(b.set(parameter, b.read(next), at));
      } else first.push(b.set(parameter, value, at));
    }
    return [...first, ...then, b.jump('continue', at)];
  }
}
