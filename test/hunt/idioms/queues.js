// Lists that stay in one variable and change their length there, for which the optimiser keeps one array with room to spare.

import * as t from '#lib/dialect/tree.js';
import { BOOL, binary, FLOAT, INT, int } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { functionName } from '#lib/generate/programs/functions.js';
import { constant } from '#lib/generate/programs/literals.js';
import { returning } from '#lib/generate/programs/statements.js';
import { show } from '#lib/generate/programs/variables.js';
import { offset } from './arrays.js';
import { edgeInt, resize, twice } from './lists.js';
import { opaque } from './tables.js';

const lastOf = (list) => t.index(list, offset(t.length(list), -1));
const anyValue = (g, type) => (type === INT && g.chance(0.3) ? edgeInt(g) : constant(g, type));
const grow = (list, by) => resize(list, offset(t.length(list), by));

/** Declared where no other statement can see it, and so give it away. */
function hiddenList(g, element) {
  const variable = { name: g.fresh(), type: t.listOf(element) };
  const values = () => g.times(1, 3, () => anyValue(g, element));
  const declaration = g.choose(
    [2, () => t.declare(variable)],
    [1, () => t.declare(variable, undefined, int(g.pick([2, 70])))],
    [1, () => t.declare(variable, t.build(variable.type, values()))],
  );
  return [t.use(variable), declaration];
}

/** Each new element is shown before it is set, since it must not be what an earlier list left there. */
function changes(g, list) {
  const push = () => [grow(list, g.pick([1, 1, 1, 2, 63, 70])), show(g, lastOf(list))];
  const set = () => t.set(lastOf(list), anyValue(g, list.type.element));
  const change = () =>
    g.choose(
      [3, () => [...push(), set()]],
      [2, () => [grow(list, -1), ...push()]],
      [1, () => [resize(list, int(g.slips(2) ? -1 : 0)), ...push()]],
      [1, () => [show(g, t.index(list, g.slips(3) ? t.length(list) : int(0)))]],
    );
  const [to, before] = opaque(g, 2n);
  const round = () => [...push(), set(), ...g.times(1, 3, change).flat()];
  return [
    ...before,
    ...g.with({ locked: g.lockedWith(to) }, () => counting(g, { from: int(0), to, exact: true }, round)),
  ];
}

function queue(g) {
  if (!g.has('values')) return undefined;
  return twice(g, () => {
    const [list, declaration] = hiddenList(g, g.pick([INT, INT, FLOAT, BOOL]));
    const first = changes(g, list);
    const taker = g.pick(g.callable.filter(({ parameters }) => parameters.some(({ type }) => t.same(type, list.type))));
    if (taker && g.chance(0.5)) first.push(t.perform(e.callTo(g, taker, 1, list)), ...changes(g, list));
    if (g.chance(0.5)) return [declaration, ...first, show(g, t.length(list))];
    const [saved, copied] = g.temporary(list.type, list);
    const second = changes(g, list);
    const back = g.chance(0.5) ? [t.set(list, saved), ...changes(g, list)] : [];
    const shown = [list, saved].map((whole) => show(g, t.length(whole), lastOf(whole)));
    return [declaration, ...first, ...copied, ...second, ...back, ...shown];
  });
}

export function builderSignature(g) {
  const parameters = [{ name: g.fresh(), type: INT }];
  return { name: functionName(g), parameters, result: t.listOf(INT), builds: true };
}

export function builderBody(g) {
  const [list, declaration] = hiddenList(g, INT);
  const [first] = g.current.parameters.map(t.use);
  // A list that is surely short is not worth the copy.
  const [to, before] = opaque(g, 3n);
  const filled = counting(g, { from: int(0), to, exact: true }, (at) => [
    grow(list, g.pick([1, 1, 30])),
    t.set(lastOf(list), binary(first, '+', at)),
  ]);
  return [declaration, ...before, ...filled, t.leave(list)];
}

/** A recursive function's own list, whose elements must outlast the call. */
export function queueAcrossCall(g, again) {
  const [list, declaration] = hiddenList(g, INT);
  const pushed = [grow(list, 1), t.set(t.index(list, int(0)), t.use(g.current.fuel))];
  return [declaration, ...pushed, t.perform(again()), show(g, t.index(list, int(0)))];
}

/** The same for an object with a list, which a method may change. */
export function objectAcrossCall(g, again) {
  const hasList = (type) => type?.members.some(({ kind }) => kind === 'list');
  const method = g.pick(g.callable.filter(({ owner }) => hasList(owner)));
  if (!method) return undefined;
  const [object, declared] = g.temporary(method.owner, e.expression(g, method.owner, 1));
  const list = t.member(
    object,
    method.owner.members.findIndex(({ kind }) => kind === 'list'),
  );
  const called = t.perform({ ...e.callTo(g, method, 1), receiver: object });
  const marked = resize(list, offset(e.reduced(t.use(g.current.fuel), int(8)), 1));
  return [...declared, called, marked, t.perform(again()), show(g, t.length(list)), returning(g)];
}

/** The first list must outlast the making of the second. */
function builtTwice(g) {
  const builder = g.pick(g.callable.filter(({ builds }) => builds));
  if (!builder) return undefined;
  const lists = [0, 1].map(() => g.temporary(builder.result, t.call(builder, [e.expression(g, INT, 1)])));
  const changed = t.set(t.index(lists[1][0], int(0)), edgeInt(g));
  const shown = lists.map(([list]) => show(g, t.length(list), t.index(list, int(0)), lastOf(list)));
  return [...lists.flatMap(([, declared]) => declared), changed, ...shown];
}

/** Each with its weight. */
export const QUEUE_IDIOMS = [
  [0.8, queue],
  [1, builtTwice],
];
