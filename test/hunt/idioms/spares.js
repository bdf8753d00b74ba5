// Lists that are made again and again, whose arrays the optimiser gives to new lists once nothing has them.

import * as t from '#lib/dialect/tree.js';
import { BOOL, binary, FLOAT, INT, int } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import { functionName } from '#lib/generate/programs/functions.js';
import { constant } from '#lib/generate/programs/literals.js';
import { show } from '#lib/generate/programs/variables.js';
import { offset } from './arrays.js';
import { edgeInt, resize } from './lists.js';

const isNumber = (type) => [INT, FLOAT, BOOL].includes(type);
const hasRows = (type) => type.element.kind === 'list';
const cellType = (type) => (hasRows(type) ? type.element : type).element;
const suits = (type) => type.kind === 'list' && isNumber(cellType(type));
const globalOf = (g, fits) =>
  g.scopes[0].variables.find(
    (variable) => fits(variable.type) && g.visible().includes(variable) && g.writable(variable),
  );
const cell = (list, at = 0) => t.index(hasRows(list.type) ? t.index(list, int(1)) : list, int(at));

function anyType(g) {
  const list = t.listOf(g.pick([INT, INT, FLOAT, BOOL]));
  return (g.chance(0.6) && globalOf(g, suits)?.type) || (g.chance(0.6) ? list : t.listOf(list));
}

/** A new list that no other statement can see, too long for a literal. It is shown before anything is put in it. */
function made(g, type) {
  const list = t.use({ name: g.fresh(), type });
  const length = int(g.pick([17, 17, 17, 17, 17, 70]));
  const declaration = hasRows(type)
    ? [{ ...t.declare(list.variable, undefined, int(g.pick([2, 2, 2, 3]))), width: length }]
    : g.pick([[t.declare(list.variable, undefined, length)], [t.declare(list.variable), resize(list, length)]]);
  return [list, [...declaration, shown(g, list), marked(g, list)]];
}

function marked(g, list) {
  const { type } = cell(list);
  const large = binary(edgeInt(g), '-', cell(list, 1));
  const own = type === BOOL ? t.literal(BOOL, 1n) : constant(g, type);
  return t.set(cell(list), type === INT && g.chance(0.2) ? large : own);
}

const shown = (g, list) =>
  show(g, cell(list), t.length(list), t.length(hasRows(list.type) ? t.index(list, int(1)) : list));

const stepType = (g) => g.pick(g.callable.filter(({ steps }) => steps))?.result ?? anyType(g);

export function stepSignature(g) {
  const type = stepType(g);
  const parameters = [type, cellType(type)].map((its) => ({ name: g.fresh(), type: its }));
  return { name: functionName(g), parameters, result: type, steps: true };
}

/** The result may be new, or the argument, or a global's list too. The argument may be too short, and is then not looked into. */
export function stepBody(g) {
  const { result: type, parameters } = g.current;
  const [given, mark] = parameters.map(t.use);
  const [next, declared] = made(g, type);
  const kept = globalOf(g, (other) => t.same(other, type));
  const isLong = binary(t.length(hasRows(type) ? t.index(given, int(1)) : given), '>', int(16));
  const ifLong = (body) => t.when(t.logical(binary(t.length(given), '>', int(1)), '&&', isLong), body);
  const extra = g.choose(
    [3, () => []],
    [2, () => [ifLong([t.leave(given)])]],
    [1, () => [ifLong([marked(g, given), t.leave(given)])]],
    [kept && 2, () => [t.set(t.use(kept), g.pick([given, next]))]],
    [kept && 2, () => replaced(g, t.use(kept))],
    [hasRows(type) && 2, () => [ifLong([t.set(t.index(next, int(1)), t.index(given, int(1)))])]],
  );
  return [...declared, t.set(cell(next), mark), ...extra, ifLong([shown(g, given)]), t.leave(next)];
}

/** Gives the place a new list, and makes one more, which would get the old one's array. */
function replaced(g, place) {
  const [[next, first], [, second]] = [made(g, place.type), made(g, place.type)];
  return [...first, t.set(place, next), ...second];
}

function generations(g) {
  if (!g.has('values')) return undefined;
  const type = stepType(g);
  const steps = g.callable.filter(({ steps, result }) => steps && t.same(result, type));
  const [[own, first], [other, second]] = [made(g, type), made(g, type)];
  const kept = g.chance(0.4) && globalOf(g, (its) => t.same(its, type));
  const [now, start] = kept ? [t.use(kept), [t.set(t.use(kept), own)]] : [own, []];
  const step = (list) => t.call(g.pick(steps), [list, constant(g, cellType(type))]);
  const outlasting = (value) => {
    const saved = t.use({ name: g.fresh(), type: value.type });
    const looked = t.same(value.type, type) ? shown(g, saved) : show(g, t.index(saved, int(0)));
    return [t.declare(saved.variable, value), ...replaced(g, now), looked];
  };
  const change = () =>
    g.choose(
      [2, () => replaced(g, now)],
      [1, () => made(g, type)[1]],
      [0.5, () => [t.set(other, now)]],
      [0.5, () => outlasting(now)],
      [hasRows(type) && 0.5, () => outlasting(t.index(now, int(1)))],
      [hasRows(type) && 0.5, () => [resize(t.index(now, int(1)), int(18))]],
      [!hasRows(type) && 0.5, () => [resize(other, int(17)), ...made(g, type)[1]]],
      [steps[0] && 3, () => [t.set(g.pick([now, other]), step(now))]],
      [steps[0] && 1, () => [t.set(now, step(step(now)))]],
      [steps[0] && 1, () => outlasting(step(now))],
    );
  const rounds = counting(g, { from: int(0), to: int(3), exact: true }, () => [
    ...g.times(1, 3, change).flat(),
    ...[now, other].map((list) => shown(g, list)),
  ]);
  return [...first, ...second, ...start, ...rounds];
}

/** Lists that nothing changes, so that their copies are dropped. One holder ends or moves on, and the other is shown. */
function shared(g) {
  const maker = g.pick(g.callable.filter(({ steps }) => steps));
  if (!maker) return undefined;
  const { result: type } = maker;
  const step = (list) => t.call(maker, [list, constant(g, cellType(type))]);
  const fresh = () => step(t.build(type, []));
  const holding = (value) => {
    const own = t.use({ name: g.fresh(), type: value.type });
    return [own, t.declare(own.variable, value)];
  };
  const briefly = (body) => t.when(t.literal(BOOL, 1n), body);
  const churn = () => briefly([fresh(), fresh()].map((value) => holding(value)[1]));
  const kept = globalOf(g, (its) => t.same(its, type));
  return counting(g, { from: int(0), to: int(3), exact: true }, () => {
    const [[first, one], [second, other]] = [holding(fresh()), holding(fresh())];
    const [table, blank] = made(g, type);
    const stored = () => [t.set(t.index(table, int(1)), t.index(first, int(1))), shown(g, step(table))];
    const alias = g.choose(
      [2, () => [briefly([holding(g.pick([first, step(first)]))[1]])]],
      [2, () => [t.set(second, first), t.set(g.pick([first, second]), fresh())]],
      [kept && 2, () => [t.set(t.use(kept), fresh()), t.set(first, t.use(kept)), t.set(t.use(kept), fresh())]],
      [kept && 2, () => [t.set(t.use(kept), fresh()), t.set(first, step(t.use(kept)))]],
      [kept && 4, () => [t.set(t.use(kept), fresh()), t.set(first, step(fresh())), churn(), shown(g, t.use(kept))]],
      [hasRows(type) && 2, () => [briefly([blank[0], ...stored()])]],
    );
    return [one, other, ...alias, churn(), shown(g, first), shown(g, second)];
  });
}

/** A recursive function's own list, which must outlast the call, and may then serve the next. */
export function spareAcrossCall(g, again) {
  const [list, declared] = made(g, anyType(g));
  return [...declared, t.perform(again()), shown(g, list)];
}

/** A short list whose length can be counted in the code. Each round, and each row, has one of its own. */
function short(g) {
  if (!g.has('values')) return undefined;
  const type = anyType(g);
  return counting(g, { from: int(0), to: int(2), exact: true }, () => {
    const list = t.use({ name: g.fresh(), type });
    const declaration = { ...t.declare(list.variable, undefined, int(2)), width: hasRows(type) ? int(3) : undefined };
    const changed = hasRows(type) ? t.index(t.index(list, int(0)), int(0)) : t.index(list, int(1));
    const grown = g.chance(0.3) ? [resize(list, offset(t.length(list), g.pick([1, 70])))] : [];
    return [
      declaration,
      show(g, changed),
      t.set(changed, constant(g, changed.type)),
      ...grown,
      show(g, changed, cell(list)),
    ];
  });
}

/** Each with its weight. */
export const SPARE_IDIOMS = [
  [1.5, generations],
  [3, shared],
  [0.4, short],
];
