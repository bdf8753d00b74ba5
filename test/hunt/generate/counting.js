// One counting loop, in any of the ways that a language can write it.
import * as t from '../tree.js';
import { binary, INT, int } from '../tree.js';
import * as e from './expressions.js';

const plus = (node, amount) => {
  if (amount === 0) return node;
  const folds = node.kind === 'literal' && node.value > -1000n && node.value < 1000n;
  return folds ? int(node.value + BigInt(amount)) : binary(node, amount < 0 ? '-' : '+', int(Math.abs(amount)));
};

/** `counter operator bound`, or the same thing said in another way. */
export function relation(g, left, operator, right) {
  const [mirrored, opposite] = { '<': ['>', '>='], '<=': ['>=', '>'], '>': ['<', '<='], '>=': ['<=', '<'] }[operator];
  return g.choose(
    [6, () => binary(left, operator, right)],
    [1, () => binary(right, mirrored, left)],
    [g.has('not') && 0.5, () => t.not(binary(left, opposite, right))],
  );
}

/** At times, changes a variable that a test has just vouched for, or the list that it was tested against. */
export function meddle(g, variable, array) {
  if (!g.slips(1.5)) return [];
  const resizes = array?.type.kind === 'list' && g.has('values');
  const callee = g.pick(e.callable(g));
  return g.choose(
    [2, () => [t.increase(variable, int(g.pick([1, 2, -1])))]],
    [2, () => [t.when(e.condition(g, 1), [t.increase(variable, int(1))])]],
    [callee && 4, () => [t.perform(e.callTo(g, callee, 1))]],
    [resizes && 2, () => [{ kind: 'resize', target: array, size: int(g.between(0, 2)) }]],
    [resizes && array.variable && 1, () => [t.set(array, e.expression(g, array.type, 1))]],
  );
}

/**
 * Counts over `from..to-1`, up or down, with the statements of `makeBody(counter)`. The `counter` is a new variable
 * unless one is given. An `orderly` loop goes up by one. `exact` says that `from` is not beyond `to`.
 */
export function counting(g, { from, to, counter: given, orderly = false, exact = false, rounds = 4 }, makeBody) {
  const down = !orderly && g.chance(0.3);
  const stride = orderly || g.chance(0.8) ? 1 : g.between(2, 3);
  const form = g.choose(
    [g.has('for') && 5, () => 'for'],
    [g.has('range') && 5, () => 'range'],
    [2, () => 'while'],
    [g.has('do') && !orderly && exact && 1, () => 'do'],
  );
  const [start, last] = down ? [plus(to, -1), from] : [from, plus(to, -1)];
  const declares = form === 'for' && g.has('compound') && !given;
  const variable = given?.variable ?? { name: g.fresh('i'), type: INT };
  const counter = t.use(variable);
  const before = given || declares ? [] : g.add(t.declare(variable));

  const jumps = ['break', ...(form === 'for' || form === 'range' ? ['continue'] : [])].filter(g.has);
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
