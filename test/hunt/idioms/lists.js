// Lists and texts whose form the optimiser chooses as they are used, and records that it takes apart. Each idiom gives
// statements, or nothing where it does not apply.

import * as t from '#lib/dialect/tree.js';
import { BOOL, binary, FLOAT, INT, int, STRING } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { constant } from '#lib/generate/programs/literals.js';
import { dump, show } from '#lib/generate/programs/variables.js';

const quietPlace = (g, fits) => g.with({ pure: true }, () => e.placeWhere(g, fits, 0, true));
export const resize = (target, size) => ({ kind: 'resize', target, size });
export const twice = (g, body) => counting(g, { from: int(0), to: int(2), exact: true }, body);

/** Just inside 32 bits, just outside, or far outside. */
export const edgeInt = (g) =>
  int(g.pick([2n ** 31n - 1n, 2n ** 31n, -(2n ** 31n), -(2n ** 31n) - 1n, 2n ** 40n, 2n ** 62n, 5n]));

/** A list that a variable has, or a new one. */
export function listOf(g, element) {
  const found = g.chance(0.7) ? quietPlace(g, (type) => type.kind === 'list' && type.element === element) : undefined;
  if (found) return [found, []];
  const variable = { name: g.fresh(), type: t.listOf(element) };
  return [t.use(variable), g.add(t.declare(variable))];
}

/** A list of ints that is long enough to start narrow. Some store may outgrow that, also in the midst of another. */
function outgrown(g, more) {
  if (!g.has('values')) return undefined;
  const [list, before] = listOf(g, INT);
  const any = () => t.index(list, int(g.between(0, 3)));
  // A large constant by itself, or a product of elements, would make the list wide from the start.
  const edge = () => binary(edgeInt(g), '-', any());
  const value = () =>
    g.choose(
      [3, edge],
      [2, () => binary(any(), g.pick(['+', '-']), g.pick([int(1), any()]))],
      [2, () => binary(edge(), '%', g.pick([int(1000000007), int(2n ** 31n)]))],
      [1, any],
    );
  const widening = () => binary(binary(t.assign(any(), edge()), '%', int(2)), '+', int(1));
  const step = () =>
    g.choose(
      [5, () => t.set(any(), value())],
      [1, () => t.set(any(), widening())],
      [1, () => t.set(t.index(list, widening()), value())],
      [1, () => show(g, t.index(list, widening()))],
    );
  const made = [resize(list, int(0)), resize(list, int(g.between(63, 66)))];
  const [twin, copied] = g.chance(0.3) ? g.temporary(list.type, list) : [list, []];
  const work = twice(g, () => [...g.times(1, 3, step), ...(g.chance(0.2) ? more() : [])]);
  const shown = [0, 1, 2, 3].map((at) => show(g, t.index(list, int(at))));
  return [...before, ...made, ...copied, ...work, ...shown, show(g, binary(list, '==', twin)), resize(list, int(4))];
}

/** A loop over two rows, which may be one, and which may widen or be replaced meanwhile. */
function rowsOutgrown(g) {
  if (!g.has('values')) return undefined;
  const variable = { name: g.fresh(), type: t.listOf(t.listOf(INT)) };
  const before = g.add(t.declare(variable));
  const row = (at) => t.index(t.use(variable), at);
  const made = [resize(t.use(variable), int(2)), ...[0, 1].map((at) => resize(row(int(at)), int(64)))];
  const loops = twice(g, (outer) =>
    counting(g, { from: int(1), to: int(4), exact: true }, (inner) => [
      t.set(t.index(row(outer), inner), binary(edgeInt(g), '-', t.index(row(int(0)), binary(inner, '-', int(1))))),
      ...(g.chance(0.2) ? [t.set(row(int(0)), row(int(1)))] : []),
    ]),
  );
  const shown = [0, 1].flatMap((at) => [1, 3].map((column) => show(g, t.index(row(int(at)), int(column)))));
  return [...before, ...made, ...loops, ...shown, ...[0, 1].map((at) => resize(row(int(at)), int(2)))];
}

/** A list of numbers that changes its length by one and by many. */
function pushed(g) {
  if (!g.has('values')) return undefined;
  const element = g.pick([INT, FLOAT, BOOL]);
  const [list, before] = listOf(g, element);
  const last = t.index(list, binary(t.length(list), '-', int(1)));
  const push = () => [resize(list, binary(t.length(list), '+', int(g.pick([1, 1, 2, 70])))), show(g, last)];
  const round = () => [
    ...push(),
    t.set(last, constant(g, element)),
    ...push(),
    resize(list, binary(t.length(list), '-', int(1))),
  ];
  return [...before, ...twice(g, round), show(g, last), resize(list, int(3)), ...dump(g, list)];
}

/** Two lists that are made one after the other, and so lie side by side, of which one then grows. */
function neighbours(g) {
  if (!g.has('values')) return undefined;
  const element = g.pick([INT, FLOAT, BOOL]);
  const [[first, one], [second, other]] = [listOf(g, element), listOf(g, element)];
  const cell = (list) => t.index(list, int(2));
  const made = (list) => [resize(list, int(0)), resize(list, int(70)), t.set(cell(list), constant(g, element))];
  const grown = [resize(g.pick([first, second]), int(140)), show(g, cell(first)), show(g, cell(second))];
  return [...one, ...other, ...made(first), ...made(second), ...grown, resize(first, int(3)), resize(second, int(3))];
}

/** A chain of appends, whose pieces may look at the text or change it. */
function appended(g) {
  const text = g.has('values') ? quietPlace(g, (type) => type === STRING) : undefined;
  if (!text) return undefined;
  const piece = () =>
    g.choose(
      [3, () => constant(g, STRING)],
      [4, () => t.text('piece '.repeat(g.pick([2, 6, 12])))],
      [1, () => text],
      [3, () => e.expression(g, STRING, 2)],
    );
  const [saved, before] = g.chance(0.4) ? g.temporary(STRING, text) : [text, []];
  const chain = () => g.times(1, 3, piece).reduce((left, right) => t.concat(left, right), text);
  return [
    ...before,
    ...twice(g, () => [
      t.set(text, chain()),
      ...(g.chance(0.5) ? [show(g, g.chance(0.4) ? t.length(text) : text)] : []),
    ]),
    show(g, text),
    show(g, saved),
  ];
}

/** A loop that only appends to a global text, but calls a function that shows it. */
function watchedText(g) {
  const watcher = g.pick(g.callable.filter(({ shows }) => shows && g.visible().includes(shows) && g.writable(shows)));
  if (!watcher) return undefined;
  const text = t.use(watcher.shows);
  return twice(g, () => [t.set(text, t.concat(text, t.text('piece '.repeat(12)))), t.perform(t.call(watcher, []))]);
}

/** A record that is made of its own old fields, in another order. */
function shuffled(g) {
  const isBuilt = (type) => type.kind === 'tuple' || (type.kind === 'class' && type.maker?.stores);
  const whole = g.has('values') ? quietPlace(g, isBuilt) : undefined;
  if (!whole) return undefined;
  const { type } = whole;
  const parts = type.members.map((_, position) => t.member(whole, position));
  const part = (wanted) =>
    g.chance(0.7) ? g.pick(parts.filter((own) => t.same(own.type, wanted))) : e.expression(g, wanted, 2);
  return [...twice(g, () => [t.set(whole, t.build(type, type.members.map(part), type.maker))]), ...dump(g, whole)];
}

/** Each with its weight. */
export const LIST_IDIOMS = [
  [1.5, outgrown],
  [0.6, rowsOutgrown],
  [0.6, pushed],
  [0.4, neighbours],
  [1.2, appended],
  [1, watchedText],
  [1, shuffled],
];
