// Arithmetic whose ranges a compiler can work out, and near misses of it, where a wrap or a check has to stay. Each
// gives statements. `more()` gives a few arbitrary ones.

import * as t from '#lib/dialect/tree.js';
import { binary, FLOAT, INT, int } from '#lib/dialect/tree.js';
import { counting, relation } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { constant, nonZero } from '#lib/generate/programs/literals.js';
import { show } from '#lib/generate/programs/variables.js';
import { extremeInt, largestInt } from './constants.js';
import { meddle } from './stale.js';

/** Shows an int in a way that also tells a negative zero or a missing wrap apart, where the language can. */
function expose(g, value) {
  return g.choose(
    [4, () => show(g, value)],
    [g.has('coercion') && 3, () => show(g, binary(t.literal(FLOAT, 1), '/', value))],
    [g.dialect.conversions && 3, () => show(g, t.convert(FLOAT, value))],
    [1, () => t.when(binary(value, g.pick(['<', '==']), constant(g, INT)), [show(g, t.text('!'))])],
  );
}

/** A few operations on a value and constants. */
function derived(g, value, links = g.between(1, 3)) {
  if (links === 0) return value;
  const left = derived(g, value, links - 1);
  return g.choose(
    [4, () => binary(left, g.pick(g.dialect.operators.filter((operator) => operator !== '**')), nonZero(g))],
    [1, () => binary(left, g.pick(['/', '%', '*']), int(g.pick([-1, 1, 2, 4, 256, -2])))],
    [2, () => binary(g.pick([value, constant(g, INT)]), g.pick(['+', '-', '*']), left)],
    [g.has('negate') && 1, () => t.negate(left)],
  );
}

/** Near zero or near an edge, with room for a few steps to either side. */
function landmark(g) {
  const [edge, room] = [g.chance(0.4) ? BigInt(g.between(-4, 1)) : extremeInt(g), largestInt(g) - 5n];
  return edge > room ? room : edge < -room ? -room : edge;
}

/** Arithmetic on a counter that takes a few values only. */
function narrowRange(g, more) {
  const from = landmark(g);
  return counting(g, { from: int(from), to: int(from + BigInt(g.between(1, 5))), exact: true }, (counter) => [
    ...g.times(1, 3, () => expose(g, derived(g, counter))),
    ...more(),
  ]);
}

/** Arithmetic on a value that only tests, a remainder or a mask have narrowed. */
function narrowedValue(g, more) {
  const mark = landmark(g);
  const near = () => int(mark + BigInt(g.between(-2, 2)));
  const start = g.choose(
    [3, () => binary(near(), '+', e.small(g, 3))],
    [2, () => binary(e.expression(g, INT, 1), g.pick(['%', '/', ...g.dialect.operators.slice(-3)]), nonZero(g))],
  );
  const [value, before] = g.temporary(INT, start);
  const test = () => relation(g, value, g.pick(['<', '<=', '>', '>=']), near());
  const uses = () => g.scoped(() => [...more(), expose(g, derived(g, value))]);
  const condition = g.chance(0.5) ? test() : t.logical(test(), g.pick(['&&', '||']), test());
  return [...before, t.when(condition, uses(), uses()), expose(g, derived(g, value))];
}

/** A divisor that passes through zero, behind a test. */
function guardedDivisor(g, more) {
  return counting(g, { from: int(g.between(-3, 0)), to: int(g.between(1, 4)), exact: true }, (counter) => {
    const operator = g.pick(g.slips(2) ? ['>=', '<='] : ['<', '>', ...(g.has('unequal') ? ['!='] : [])]);
    const divide = () => expose(g, binary(e.expression(g, INT, 1), g.pick(['/', '%']), counter));
    const body = g.scoped(() => [...more(), ...meddle(g, counter), divide()]);
    if (g.chance(0.3)) return [t.when(binary(counter, '==', int(g.slips(2) ? 1 : 0)), [show(g, counter)], body)];
    return [t.when(binary(counter, operator, int(0)), body)];
  });
}

/** A counter that runs into the end of its type. A second count ends the loop if the first wraps around. */
function overflowingCounter(g) {
  const sign = g.pick([1n, -1n]);
  const edge = sign > 0n ? largestInt(g) : -largestInt(g) - 1n;
  const [start, end] = [int(edge - sign * BigInt(g.between(0, 5))), int(edge - sign * BigInt(g.between(0, 1)))];
  const [counter, first] = g.temporary(INT, start, 'i');
  const [count, second] = g.temporary(INT, int(0), 'n');
  const test = binary(counter, sign > 0n ? g.pick(['<', '<=']) : g.pick(['>', '>=']), end);
  const breaks = g.has('break') && g.chance(0.5);
  const condition = breaks ? test : t.logical(test, '&&', binary(count, '<', int(8)));
  const leaves = breaks ? [t.when(binary(count, '>', int(8)), [{ kind: 'break' }])] : [];
  const body = [expose(g, counter), t.increase(count, int(1)), ...leaves];
  const stride = int(sign * BigInt(g.between(1, 3)));
  const loop = g.choose(
    [1, () => t.repeatWhile(condition, [...body, t.increase(counter, stride)])],
    [g.has('for') && 1, () => ({ kind: 'for', counter, start, condition, stride, body })],
    [g.has('range') && 2, () => ({ kind: 'range', counter, start, end, down: sign < 0n, body })],
  );
  return [...first, ...second, loop, show(g, counter)];
}

const integers = (list) => list.split(' ').map(BigInt);
const MULTIPLIERS = integers('2 3 10 31 48271 1103515245 25214903917 6364136223846793005 -7');
const MODULI = integers(
  '7 65536 -1000003 1000000007 2147483647 2147483648 4294967296 1000000000039 2305843009213693951',
);

/** Accumulators, modular products and random-number generators, run long enough to overflow. */
function recurrence(g) {
  const fitting = (values) => int(g.pick(values.filter((value) => value <= largestInt(g))));
  const held = (value) => (g.chance(0.3) ? g.temporary(INT, value) : [value, []]);
  const existing = g.chance(0.4) ? g.with({ pure: true }, () => e.place(g, INT, 0, true)) : undefined;
  const [state, first] = existing ? [existing, []] : g.temporary(INT, e.expression(g, INT, g.between(0, 1)));
  const [modulus, second] = held(g.chance(0.8) ? fitting(MODULI) : nonZero(g));
  const [factor, third] = held(g.chance(0.7) ? fitting(MULTIPLIERS) : constant(g, INT));
  const rounds = g.rounds > 8 ? 3 : g.pick([3, 12, 70]);
  const loop = counting(g, { from: int(0), to: int(rounds), exact: true, rounds }, (counter) => {
    const product = binary(state, '*', g.pick([factor, factor, state, counter]));
    const addend = g.pick([counter, state, constant(g, INT), e.expression(g, INT, 1)]);
    const sum = g.chance(0.8) ? binary(product, g.pick(['+', '+', '-']), addend) : binary(addend, '+', product);
    const next = g.pick([product, sum, sum, binary(state, g.pick(['+', '-']), addend), binary(state, '+', factor)]);
    const update = t.set(state, g.chance(0.5) ? binary(next, '%', modulus) : next);
    return g.chance(0.4) ? [update, show(g, binary(binary(state, '/', nonZero(g)), '%', nonZero(g)))] : [update];
  });
  return [...first, ...second, ...third, ...loop, expose(g, state)];
}

/** A sum of small terms that starts so near an edge, or is added to so often, that it just crosses it or just does not. */
function nearSum(g) {
  const [edge, rounds] = [extremeInt(g), g.between(1, 6)];
  const term = g.chance(0.5) ? edge / BigInt(rounds) : BigInt(edge < 0n ? -g.between(1, 3) : g.between(1, 3));
  const [sum, before] = g.temporary(INT, int(edge - term * BigInt(rounds)), 'sum');
  const add = () => [t.increase(sum, int(term))];
  const times = (count, body) => counting(g, { from: int(0), to: int(count), exact: true }, body);
  const loop = g.chance(0.7) ? times(rounds + g.between(0, 2), add) : times(rounds, () => times(2, add));
  return [...before, ...loop, expose(g, sum)];
}

/** A loop of nothing but scalar arithmetic, after which its variables are shown. */
export function scalarLoop(g, more) {
  const types = g.dialect.scalars.includes(FLOAT) ? [INT, FLOAT, FLOAT] : [INT];
  const made = g.times(1, 3, () => g.pick(types)).map((type) => g.temporary(type, e.expression(g, type, 1)));
  const rounds = g.rounds > 8 ? 2 : g.pick([0, 3, 10, 40]);
  const update = ([own]) => {
    const left = g.chance(0.5) ? own : e.expression(g, own.type, 1);
    return t.set(own, binary(left, g.pick(['+', '-', '*']), e.expression(g, own.type, 2)));
  };
  const body = () => [...more(), ...made.map(update), ...more()];
  // A loop that is seen to be short may be left alone, so its bound is often in a variable.
  const [to, before] = g.chance(0.7) ? g.temporary(INT, int(rounds), 'n') : [int(rounds), []];
  const inside = { plain: true, locked: g.lockedWith(to) };
  const loop = g.with(inside, () => counting(g, { from: int(0), to, rounds: rounds + 1 }, body));
  const shown = g.plain ? [] : made.map(([own]) => show(g, own));
  return [...made.flatMap(([, statements]) => statements), ...before, ...loop, ...shown];
}

/** A value that loses its sign, and near misses that test or negate something else. */
function magnitude(g) {
  if (!g.has('negate')) return undefined;
  const [value, before] = g.temporary(
    INT,
    g.chance(0.8)
      ? binary(binary(e.expression(g, INT, 1), '+', int(g.between(-9, 9))), '%', int(1000))
      : e.expression(g, INT, 1),
  );
  const negated = g.chance(0.8) ? value : binary(value, '+', int(1));
  const test = binary(value, g.chance(0.8) ? '<' : '>', int(g.chance(0.6) ? 0 : 500));
  return [...before, t.when(test, [t.set(value, t.negate(negated))]), expose(g, value)];
}

/** A counter that is multiplied on its way to a bound that the compiler cannot see, on either side of 2^31. */
function multipliedCounter(g) {
  const from = g.pick([0n, 2n ** 31n - 4n].filter((start) => start < largestInt(g) - 9n));
  const [any, first] = g.temporary(INT, e.expression(g, INT, 1));
  const hidden = binary(any, '-', any);
  const [to, before] = g.temporary(INT, binary(int(from + BigInt(g.between(2, 6))), '+', hidden), 'n');
  const body = (counter) => [expose(g, binary(counter, '*', g.pick([counter, int(extremeInt(g))])))];
  return [
    ...first,
    ...before,
    ...g.with({ locked: g.lockedWith(to) }, () => counting(g, { from: int(from), to }, body)),
  ];
}

/** Each with its weight. */
export const NUMBER_IDIOMS = [
  [1.2, narrowRange],
  [0.8, narrowedValue],
  [0.5, guardedDivisor],
  [0.4, overflowingCounter],
  [0.8, magnitude],
  [0.3, multipliedCounter],
  [1, recurrence],
  [0.4, nearSum],
  [1.5, scalarLoop],
];
