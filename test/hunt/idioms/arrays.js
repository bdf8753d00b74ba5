// The ways in which programs go through arrays, and near misses of them, where a bounds check has to stay. Each gives
// statements, or nothing where it does not apply. `more()` gives a few arbitrary statements.

import * as t from '#lib/dialect/tree.js';
import { binary, INT, int, STRING } from '#lib/dialect/tree.js';
import { counting, relation } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { show } from '#lib/generate/programs/variables.js';
import { meddle } from './stale.js';

const anyScalarPart = (g, node) => e.descend(g, node, t.isScalar, 1);
export const offset = (node, amount) =>
  amount === 0 ? node : binary(node, amount < 0 ? '-' : '+', int(Math.abs(amount)));

/** A place that can be indexed, and that means the same each time it is written out. */
function anyArray(g, withStrings = g.has('values')) {
  const fits = (type) => type.element !== undefined || (withStrings && type === STRING);
  const outer = g.with({ pure: true }, () => e.placeWhere(g, fits, 0));
  return outer?.type.element?.element && g.chance(0.4) ? t.index(outer, int(0)) : outer;
}

/** Reads or writes the element at `at`, and all of a further dimension at times. */
function touch(g, array, at, more) {
  const element = t.index(array, at);
  if (element.type.element && g.chance(0.7)) return sweep(g, more, element);
  const part = anyScalarPart(g, element);
  const writes = g.writable(e.rootOf(array));
  const sum = part.type === INT ? e.place(g, INT, 0, true) : undefined;
  return g.choose(
    [3, () => [show(g, part)]],
    [writes && 3, () => [t.set(part, e.stored(g, part.type, 2))]],
    [writes && part.type === INT && 2, () => [t.set(part, e.arithmetic(g, g.pick([part, at]), 1))]],
    [sum && 3, () => [t.set(sum, binary(binary(sum, '*', int(g.pick([1, 2, 31]))), '+', part))]],
  );
}

/** Some statements and then an access, all made in the belief that `counter + shift` is a valid index. */
function visit(g, array, counter, more, shift = 0) {
  const { variable } = counter;
  const known = shift === 0 ? [{ variable, below: array.type.length, list: array.variable }] : [];
  return g.with({ indices: [...g.indices, ...known], locked: [...g.locked, variable] }, () => [
    ...more(),
    ...meddle(g, counter, array),
    ...touch(g, array, offset(counter, shift), more),
  ]);
}

/** A variable that exists already, most often a global, which any function that the body calls may change. */
function borrowed(g) {
  const able = g.visible().filter((variable) => variable.type === INT && g.writable(variable));
  return able.length > 0 && g.chance(0.2) ? t.use(g.chance(0.7) ? able[0] : g.pick(able)) : undefined;
}

/** The length, as itself or in a variable, or something less in a variable. */
function upperBound(g, array) {
  const length = offset(e.lengthOf(array), g.slips(1.5) ? 1 : 0);
  const shared = array.kind === 'use' ? borrowed(g) : undefined;
  const less = () => offset(e.reduced(e.expression(g, INT, 1), length), 1);
  return g.choose(
    [4, () => [length, []]],
    [2, () => g.temporary(INT, length, 'n')],
    [shared && 6, () => [shared, [t.set(shared, length)]]],
    [array.type !== STRING && 1, () => g.temporary(INT, less(), 'n')],
  );
}

/** A loop over an array, or over what follows an outer loop's index. */
function sweep(g, more, array = anyArray(g)) {
  if (!array) return undefined;
  const [to, before] = upperBound(g, array);
  const shift = g.pick([0, 0, 0, 1, -1]);
  const outer = shift === 0 && g.chance(0.3) ? e.knownIndex(g, Infinity) : undefined;
  const from = outer ? offset(outer, g.between(0, 1)) : int(-shift - (g.slips() ? 1 : 0));
  const loop = g.with({ locked: g.lockedWith(to) }, () => {
    const counter = array.kind === 'use' ? borrowed(g) : undefined;
    const plan = {
      from,
      to: offset(to, -shift),
      counter,
      rounds: array.type.length,
      exact: !outer && array.type !== STRING,
    };
    return counting(g, plan, (at) => visit(g, array, at, more, shift));
  });
  return [...before, ...loop];
}

/** An index that strays beyond both ends of an array, behind a test. */
function guardedIndex(g, more) {
  const array = anyArray(g);
  if (!array) return undefined;
  const length = e.lengthOf(array);
  const guarded = (at) => {
    const inclusive = g.chance(0.5);
    const low = relation(g, at, inclusive ? '>=' : '>', int((inclusive ? 0 : -1) - (g.slips(2) ? 1 : 0)));
    const high = relation(g, at, g.slips(2) ? '<=' : '<', length);
    const valid = t.logical(low, g.slips() ? '||' : '&&', high);
    const invalid = t.logical(relation(g, at, '<', int(0)), '||', relation(g, at, g.slips(2) ? '>' : '>=', length));
    const access = () => visit(g, array, at, more);
    const element = t.index(array, at);
    return g.choose(
      [3, () => [t.when(valid, g.scoped(access), g.slips() ? [show(g, anyScalarPart(g, element))] : undefined)]],
      [1, () => [t.when(low, [t.when(high, g.scoped(access))])]],
      [2, () => [t.when(invalid, [show(g, at)], g.scoped(access))]],
      [g.jumps.includes('continue') && 3, () => [t.when(invalid, [{ kind: 'continue' }]), ...access()]],
      [element.type === INT && 2, () => [t.when(t.logical(valid, '&&', binary(element, '>', int(0))), [show(g, at)])]],
      [element.type === INT && 1, () => [t.when(t.logical(invalid, '||', binary(element, '<', at)), [show(g, at)])]],
      [1, () => [t.when(valid, [show(g, at)]), ...(g.slips(2) ? access() : [])]],
    );
  };
  return counting(g, { from: int(-2), to: offset(length, 2), counter: borrowed(g), rounds: 8 }, guarded);
}

/** Two indices that close in on each other, by steps or by halving. */
function closeIn(g, more) {
  const array = anyArray(g);
  if (!array) return undefined;
  const [low, first] = g.temporary(INT, int(0), 'low');
  const [high, second] = g.temporary(INT, offset(e.lengthOf(array), g.slips(3) ? 0 : -1), 'high');
  const halve = () => {
    const halfway = binary(low, '+', binary(binary(high, '-', low), '/', int(2)));
    const [middle, third] = g.temporary(INT, g.pick([halfway, binary(binary(low, '+', high), '/', int(2))]), 'middle');
    const narrow = t.when(e.condition(g, 1), [t.set(low, offset(middle, 1))], [t.set(high, offset(middle, -1))]);
    return [...third, ...visit(g, array, middle, more), narrow];
  };
  const step = () => [
    ...visit(g, array, g.pick([low, high]), more),
    t.increase(low, int(1)),
    t.increase(high, int(-1)),
  ];
  const inside = {
    locked: g.lockedWith(low, high),
    jumps: ['break'].filter(g.has),
    rounds: g.rounds * 3,
  };
  const body = g.with(inside, () => g.scoped(g.pick([halve, step])));
  return [...first, ...second, t.repeatWhile(relation(g, low, g.pick(['<', '<=']), high), body), show(g, low, high)];
}

/** An index that moves along with a loop without being its counter, and that is used once more after it. */
function cursor(g, more) {
  const array = anyArray(g, false);
  if (!array) return undefined;
  const [at, before] = g.temporary(INT, int(0), 'k');
  const to = offset(e.lengthOf(array), g.slips(3) ? 0 : -1);
  const loop = g.with({ locked: g.lockedWith(at) }, () =>
    counting(g, { from: int(0), to }, () => {
      const advance = t.increase(at, int(1));
      return [...visit(g, array, at, more), g.chance(0.7) ? advance : t.when(e.condition(g, 1), [advance])];
    }),
  );
  return [...before, ...loop, ...visit(g, array, at, () => [])];
}

/** An invariant that would fail, in a loop that does not get to it, or does so only after it has done something. */
function failingInvariant(g, more) {
  const array = anyArray(g);
  const indexes = array && t.isScalar(t.elementOf(array.type)) && g.chance(0.5);
  const [bad, first] = g.temporary(INT, indexes ? e.lengthOf(array) : binary(e.expression(g, INT, 1), '*', int(0)));
  const invariant = indexes ? t.index(array, bad) : binary(e.expression(g, INT, 0), g.pick(['/', '%']), bad);
  const reached = g.slips(2);
  const skipped = !reached && g.chance(0.5);
  const [to, second] = g.temporary(INT, skipped ? offset(e.small(g, 2), -1) : int(3), 'n');
  const loop = g.with({ locked: g.lockedWith(to) }, () =>
    counting(g, { from: int(0), to }, (counter) => {
      const late = binary(counter, '>', reached ? int(0) : g.pick([to, int(5)]));
      const bare = skipped || (reached && g.chance(0.5));
      return [...more(), bare ? show(g, invariant) : t.when(late, [show(g, invariant)]), show(g, counter)];
    }),
  );
  return [...first, ...second, ...loop];
}

/** A few neighbours of each element, in a loop whose rounds can be counted. Its counter may be looked at afterwards. */
function window(g) {
  const array = anyArray(g, false);
  if (!array || t.elementOf(array.type) !== INT) return undefined;
  const [sum, first] = g.temporary(INT, int(0));
  const [counter, second] = g.chance(0.4) ? g.temporary(INT, int(0), 'd') : [undefined, []];
  const [from, count] = [g.between(-2, 1), g.between(1, 5)];
  const neighbour = (at) => (step) => {
    const [index, own] = g.temporary(INT, offset(binary(at, '+', step), -from));
    const added = t.set(sum, binary(binary(sum, '*', int(3)), '+', binary(t.index(array, index), '-', step)));
    const leaves = g.jumps.length > 0 && g.chance(0.2);
    return [...own, ...(leaves ? [t.when(binary(step, '==', int(0)), [{ kind: g.pick(g.jumps) }])] : []), added];
  };
  const to = offset(e.lengthOf(array), (g.slips(3) ? 2 : 1) - count);
  const loop = counting(g, { from: int(0), to }, (at) => [
    ...counting(g, { from: int(from), to: int(from + count), counter, exact: true }, neighbour(at)),
    ...(counter ? [t.increase(sum, counter)] : []),
  ]);
  return [...first, ...second, ...loop, show(g, sum)];
}

/** Each with its weight. */
export const ARRAY_IDIOMS = [
  [3, sweep],
  [1, guardedIndex],
  [0.5, closeIn],
  [0.5, cursor],
  [1.5, window],
  [0.5, failingInvariant],
];
