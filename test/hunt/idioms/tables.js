// Tables of ints: ones with large elements, which the optimiser holds wide, flat ones that are indexed by products, and ones that it makes flat.

import * as t from '#lib/dialect/tree.js';
import { binary, INT, int } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { constant } from '#lib/generate/programs/literals.js';
import { show } from '#lib/generate/programs/variables.js';
import { offset } from './arrays.js';
import { edgeInt, listOf, resize, twice } from './lists.js';

const over = (g, from, to, round) => counting(g, { from: int(from), to: int(to), exact: true }, round);

/** The value, in a variable whose range is not known. */
export function opaque(g, value) {
  const unknown = g.with({ pure: true }, () => binary(e.expression(g, INT, 1), '*', int(2n ** 62n + 1n)));
  return g.temporary(INT, binary(binary(unknown, '-', unknown), '+', int(value)));
}

/** One of the stores that make a list wide, and then the uses that must not notice. */
function large(g, more) {
  if (!g.has('values')) return undefined;
  const [[list, one], [other, two]] = [listOf(g, INT), listOf(g, INT)];
  const before = (at) => t.index(list, offset(at, -1));
  const value = g.pick([
    () => edgeInt(g),
    (at) => binary(binary(before(at), '*', edgeInt(g)), '+', at),
    (at) => binary(before(at), '+', t.index(other, at)),
    (at) => binary(t.index(list, at), '+', binary(at, '*', edgeInt(g))),
    (at) => binary(binary(before(at), '+', edgeInt(g)), '%', int(2n ** 40n + 15n)),
  ]);
  const made = [list, other].flatMap((whole) => [resize(whole, int(4)), t.set(t.index(whole, int(0)), int(3))]);
  const filled = over(g, 1, 4, (at) => [t.set(t.index(list, at), value(at))]);
  const [best, third] = g.temporary(INT, edgeInt(g), 'best');
  const searched = over(g, 0, 4, (at) => [
    t.when(binary(t.index(list, at), g.pick(['<', '>']), best), [t.set(best, t.index(list, at))]),
  ]);
  const mirrored = () => over(g, 0, 4, (at) => [t.set(t.index(other, at), t.index(list, at))]);
  const chooser = g.pick(g.callable.filter(({ chooses }) => chooses));
  const then = g.choose(
    [2, () => [...mirrored(), show(g, binary(list, '==', other))]],
    [1, () => [t.set(other, list), t.set(t.index(list, int(1)), int(1)), show(g, t.index(other, int(1)))]],
    [1, () => twice(g, () => [resize(list, offset(t.length(list), 1)), show(g, t.index(list, int(4)))])],
    [
      chooser && 2,
      () => over(g, 1, 4, (at) => [t.set(t.index(list, at), t.call(chooser, [t.index(list, at), before(at)]))]),
    ],
    [1, more],
  );
  return [
    ...one,
    ...two,
    ...made,
    ...filled,
    ...third,
    ...searched,
    show(g, best),
    ...then,
    show(g, t.index(list, int(3))),
  ];
}

/** `a[k * stride + base]`. A stride may be negative, or so large that the index wraps back into range at the far end. */
function strided(g) {
  if (!g.has('values')) return undefined;
  const variable = { name: g.fresh(), type: t.listOf(INT) };
  const [list, declared] = [t.use(variable), g.add(t.declare(variable, undefined, int(13)))];
  const filled = over(g, 0, 13, (at) => [t.set(t.index(list, at), at)]);
  const wrong = [
    [4n, 0n],
    [2n ** 62n, 0n],
    [2n ** 62n + 1n, 2n],
    [2n ** 32n + 1n, 0n],
    [-1n, 3n],
  ];
  const pair = g.slips(8)
    ? g.pick(wrong)
    : g.pick([
        [3n, 0n],
        [2n, 4n],
        [0n, 12n],
        [-2n, 9n],
      ]);
  const [[stride, first], [base, second]] = pair.map((value) => opaque(g, value));
  const [far, third] = opaque(g, 2n ** 60n);
  const index = (at) => {
    const near = binary(g.chance(0.5) ? binary(at, '*', stride) : binary(stride, '*', at), '+', base);
    return g.chance(0.2) ? binary(near, '+', binary(far, '*', int(16))) : near;
  };
  const loops = g.with({ locked: g.lockedWith(stride, base, far) }, () =>
    twice(g, () => over(g, 0, 5, (at) => [show(g, t.index(list, index(at)))])),
  );
  return [...declared, ...filled, ...first, ...second, ...third, ...loops];
}

/** An index that gets a name in the loop, and whose parts or name may then change. */
function named(g) {
  if (!g.has('values')) return undefined;
  const variable = { name: g.fresh(), type: t.listOf(INT) };
  const [list, declared] = [t.use(variable), g.add(t.declare(variable, undefined, int(6)))];
  const [shift, before] = opaque(g, g.slips(3) ? 3n : 2n);
  const loops = twice(g, () =>
    over(g, 0, 4, (at) => {
      const [name, own] = g.temporary(INT, binary(at, '+', shift));
      const change = g.chance(0.3) ? [t.increase(g.pick([name, shift]), int(1))] : [];
      return [...own, ...change, show(g, t.index(list, name))];
    }),
  );
  return [...declared, ...before, ...loops];
}

/** A table that is made with both its lengths, once or in each round. Other statements may see it, and take a row. */
function rectangle(g, more) {
  if (!g.has('values')) return undefined;
  const element = g.pick([INT, INT, t.FLOAT, t.BOOL]);
  const [negative, before] = opaque(g, -1n);
  const made = (round) => {
    const variable = { name: g.fresh(), type: t.listOf(t.listOf(element)) };
    const side = () => (g.slips() ? negative : g.pick([int(2), int(3), int(9), offset(round, 2)]));
    const declaration = { ...t.declare(variable, undefined, side()), width: side() };
    const isSeen = g.chance(0.3);
    const declared = isSeen ? g.add(declaration) : [declaration];
    const table = t.use(variable);
    const cell = (row, column) => t.index(t.index(table, row), column);
    const value = (at) =>
      element === INT ? binary(g.pick([edgeInt(g), int(7)]), '-', cell(int(0), at)) : constant(g, element);
    const filled = over(g, 0, 2, (row) =>
      over(g, 0, 2, (at) => [show(g, cell(row, at)), t.set(cell(row, at), value(at))]),
    );
    const last = (list) => offset(t.length(list), g.slips(10) ? 0 : -1);
    const corner = cell(g.pick([int(0), last(table)]), last(t.index(table, int(1))));
    return [...declared, ...filled, ...(isSeen ? more() : []), show(g, corner, cell(int(1), int(0)))];
  };
  return [
    ...before,
    ...g.with({ locked: g.lockedWith(negative) }, () => (g.chance(0.4) ? made(int(0)) : twice(g, made))),
  ];
}

/** A recursive function's own table, whose cells must outlast the call. */
export function tableAcrossCall(g, again) {
  const variable = { name: g.fresh(), type: t.listOf(t.listOf(INT)) };
  const cell = t.index(t.index(t.use(variable), int(1)), int(0));
  const declaration = { ...t.declare(variable, undefined, int(2)), width: int(2) };
  return [declaration, t.set(cell, t.use(g.current.fuel)), t.perform(again()), show(g, cell)];
}

/** Each with its weight. */
export const TABLE_IDIOMS = [
  [1, large],
  [0.6, strided],
  [0.5, named],
  [0.8, rectangle],
];
