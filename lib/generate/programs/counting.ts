// One counting loop, in any of the ways that a language can write it.
import type { Expression, Statement, Use } from '../../dialect/nodes.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int } from '../../dialect/tree.js';
import type { Context } from './context.js';

export const plus = (node: Expression, amount: number) => {
  if (amount === 0) return node;
  const folds = node.kind === 'literal' && Math.abs(Number(node.value)) < 1000;
  return folds ? int(Number(node.value) + amount) : binary(node, amount < 0 ? '-' : '+', int(Math.abs(amount)));
};

/** For each relation, the one with its operands swapped, and its opposite. */
const RELATIVES = { '<': ['>', '>='], '<=': ['>=', '>'], '>': ['<', '<='], '>=': ['<=', '<'] } as const;

/** `counter operator bound`, or the same thing said in another way. */
export function relation(
  g: Context,
  left: Expression,
  operator: keyof typeof RELATIVES,
  right: Expression,
): Expression {
  const [mirrored, opposite] = RELATIVES[operator];
  return g.choose<Expression>(
    [6, () => binary(left, operator, right)],
    [1, () => binary(right, mirrored, left)],
    [g.has('not') && 0.5, () => t.not(binary(left, opposite, right))],
  );
}

interface Plan {
  readonly from: Expression;
  readonly to: Expression;
  /** A new variable, unless one is given. */
  readonly counter?: Use;
  /** It goes up by one. */
  readonly orderly?: boolean;
  /** `from` is not beyond `to`. */
  readonly exact?: boolean;
  readonly rounds?: number;
}

/** Counts over `from..to-1`, up or down, with the statements of `makeBody`. */
export function counting(g: Context, plan: Plan, makeBody: (counter: Use) => Statement[]): Statement[] {
  const { from, to, counter: given, orderly = false, exact = false, rounds = 4 } = plan;
  const down = !orderly && g.chance(0.3);
  const stride = orderly || g.chance(0.8) ? 1 : g.between(2, 3);
  const form = g.choose<'for' | 'range' | 'while' | 'do'>(
    [g.has('for') && 5, () => 'for'],
    [g.has('range') && 5, () => 'range'],
    [2, () => 'while'],
    [g.has('do') && !orderly && exact && 1, () => 'do'],
  );
  const [start, last] = down ? [plus(to, -1), from] : [from, plus(to, -1)];
  const declares = form === 'for' && g.has('compound') && !given;
  const variable = given?.variable ?? { name: g.counter(), type: INT };
  const counter = t.use(variable);
  const before = given || declares ? [] : g.add(t.declare(variable));

  const jumps = form === 'for' || form === 'range' ? g.able('break', 'continue') : g.able('break');
  const inside = { jumps, locked: [...g.locked, variable], rounds: g.rounds * rounds };
  const body = g.with(inside, () => g.scoped(() => makeBody(counter), declares ? [variable] : []));
  if (form === 'range') return [...before, { kind: 'range', counter, start, end: last, down, body }];

  const condition = g.choose(
    [3, () => (down ? relation(g, counter, '>', plus(from, -1)) : relation(g, counter, '<', to))],
    [2, () => relation(g, counter, down ? '>=' : '<=', last)],
    [exact && stride === 1 && g.has('unequal') && 1, () => binary(counter, '!=', down ? plus(from, -1) : to)],
  );
  const amount = down ? -stride : stride;
  if (form === 'for')
    return [...before, { kind: 'for', counter, declares, start, condition, stride: int(amount), body }];
  const round = [...body, t.set(counter, plus(counter, amount))];
  return [...before, t.set(counter, start), { kind: form, condition, body: round }];
}
