// The lesser or greater of two ints, written in the ways that the optimiser does without a branch, and in near misses.

import * as t from '#lib/dialect/tree.js';
import { binary, INT, int } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { functionName } from '#lib/generate/programs/functions.js';
import { show } from '#lib/generate/programs/variables.js';

const compared = (g, left, right) => binary(left, g.pick(['<', '<=', '>', '>=', '==']), right);
const eitherWay = (g, pair) => (g.chance(0.5) ? pair : pair.toReversed());
const quietInt = (g) => g.with({ pure: true }, () => e.place(g, INT, 0) ?? e.expression(g, INT, 1));

export function chooserSignature(g) {
  const parameters = ['p', 'q'].map((name) => ({ name: g.fresh(name), type: INT }));
  return { name: functionName(g), parameters, result: INT, chooses: true };
}

export function chooserBody(g) {
  const pair = g.current.parameters.map(t.use);
  const [first, second] = (g.chance(0.9) ? eitherWay(g, pair) : [pair[0], pair[0]]).map(t.leave);
  const test = compared(g, ...eitherWay(g, pair));
  return g.chance(0.5) ? [t.when(test, [first]), second] : [t.when(test, [first], [second])];
}

function chosen(g) {
  const chooser = g.pick(g.callable.filter(({ chooses }) => chooses));
  if (!chooser) return undefined;
  return [show(g, t.call(chooser, [e.expression(g, INT, 1), e.expression(g, INT, 1)]))];
}

function improved(g) {
  const [best, before] = g.temporary(INT, quietInt(g), 'best');
  const other = quietInt(g);
  const pair = [quietInt(g), other];
  const [one, another] = eitherWay(g, pair);
  const choice = g.choose(
    [2, () => t.when(compared(g, ...eitherWay(g, [other, best])), [t.set(best, other)])],
    [2, () => t.when(compared(g, ...pair), [t.set(best, one)], [t.set(best, another)])],
    [2, () => t.when(compared(g, ...pair), [t.set(best, int(0))], g.chance(0.5) ? [t.set(best, int(7))] : undefined)],
  );
  return [...before, choice, show(g, best)];
}

/** Both arms store to one element, but the test shows only of one that its index is in range. */
function clamped(g) {
  if (!g.has('values') || !g.slips(4)) return undefined;
  const variable = { name: g.fresh(), type: t.listOf(INT) };
  const before = g.add(t.declare(variable, undefined, int(3)));
  const loop = counting(g, { from: int(0), to: int(5), exact: true }, (at) => {
    const cell = t.index(t.use(variable), at);
    return [t.when(binary(at, '<', int(3)), [t.set(cell, at)], [t.set(cell, int(3))]), show(g, at)];
  });
  return [...before, ...loop];
}

/** Each with its weight. */
export const CHOICE_IDIOMS = [
  [1, chosen],
  [1, improved],
  [0.6, clamped],
];
