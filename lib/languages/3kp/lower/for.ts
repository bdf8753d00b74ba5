// 3KP's `for` loop as IR.

import * as b from '../../../ir/build.js';
import { isInert } from '../../../ir/inert.js';
import type * as ir from '../../../ir/nodes.js';
import { I32, type Type } from '../../../ir/types.js';
import type * as ast from '../ast.js';
import { binary, compare, type ExpressionLowering, store } from './expressions.js';

const DIRECTIONS = {
  to: { step: '+', within: '<=', short: '<' },
  'down to': { step: '-', within: '>=', short: '>' },
} as const;

/** The value of each integer type at which a step would wrap around. */
const ENDS: Partial<Record<Type['kind'], Record<ast.ForHead['direction'], number>>> = {
  i32: { to: 0x7fff_ffff, 'down to': -0x8000_0000 },
  char: { to: 0xff, 'down to': 0 },
  bool: { to: 1, 'down to': 0 },
};

/** The counter's indices and both bounds are evaluated once, in that order, before the counter is set. */
export function lowerFor(
  expressions: ExpressionLowering,
  head: ast.ForHead,
  lowerBody: () => ir.Statement[],
  at: number,
): ir.Statement[] {
  const statements: ir.Statement[] = [];
  const hold = (name: string, value: ir.Expression) => {
    if (value.kind === 'constant') return value;
    const variable = b.variable(name, value.type);
    statements.push(b.declare(variable, value, at));
    return b.read(variable);
  };
  const target = expressions.target(head.counter);
  const from = expressions.value(head.first);
  const to = expressions.value(head.last);
  const counter = target.kind === 'element' ? { ...target, index: hold('index', target.index) } : target;
  const first = to.kind === 'constant' || (isInert(from) && isInert(to)) ? from : hold('first', from);
  const last = hold('last', to);

  // A body that assigns the counter can take it to its type's end, whatever the bound is.
  const changesBefore = counter.kind === 'read' && expressions.changesOf(counter.variable);
  const body = lowerBody();
  const onlyStepped = counter.kind === 'read' && expressions.changesOf(counter.variable) === changesBefore;

  const { step, within, short } = DIRECTIONS[head.direction];
  // Each use of the counter is a node of its own, so that it can have a range of its own.
  const next = binary(step, { ...counter }, b.number(I32, 1), at);
  // A double has no end, but one that is large enough is not changed by a step.
  const end = ENDS[counter.type.kind]?.[head.direction];
  const canStep = compare(short, { ...counter }, end === undefined ? next : b.number(I32, end));
  const after = onlyStepped && end !== undefined && stopsShort(last, end, head.direction) ? undefined : canStep;

  const isPlain = statements.length === 0;
  statements.push(
    b.evaluate(store(counter, first), at),
    b.loop({ before: compare(within, counter, last), body, after, step: store(counter, next) }, at),
  );
  return isPlain ? statements : [b.block(statements, at)];
}

/** Whether the bound is an integer constant that comes before `end`. */
function stopsShort(bound: ir.Expression, end: number, direction: ast.ForHead['direction']): boolean {
  if (bound.kind !== 'constant' || bound.type.kind === 'f32') return false;
  return direction === 'to' ? Number(bound.value) < end : Number(bound.value) > end;
}
