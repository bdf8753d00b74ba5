// Arrays that the optimiser gives a fixed place, and float loops over them. Each idiom gives statements, or nothing.

import * as t from '#lib/dialect/tree.js';
import { binary, FLOAT, INT, int } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { constant } from '#lib/generate/programs/literals.js';
import { show, wholeTypes } from '#lib/generate/programs/variables.js';
import { offset } from './arrays.js';

function newArray(g, type) {
  const variable = { name: g.fresh(), type };
  return [t.use(variable), g.add(t.declare(variable))];
}

/** A loop of nothing but floats from an array and back into one, whose indices or divisor may be wrong at an end. */
function stencil(g) {
  const isFloats = (type) => type.kind === 'array' && t.innermost(type) === t.FLOAT;
  const arrays = g.visible().filter((variable) => isFloats(variable.type) && g.writable(variable));
  if (arrays.length === 0) return undefined;
  const [source, target] = [g.pick(arrays), g.pick(arrays)].map(t.use);
  const cell = (node, at) => (t.isScalar(node.type) ? node : cell(t.index(node, at), int(0)));
  const reach = Math.min(source.type.length, target.type.length, 19);
  const [to, before] = g.temporary(INT, int(reach + (g.slips(3) ? 1 : 0)), 'n');
  const round = (counter) => {
    const beside = cell(source, offset(counter, g.slips(3) ? -2 : -1));
    const divided = binary(counter, '/', offset(counter, g.slips(3) ? -2 : 0));
    const sum = binary(beside, g.pick(['+', '-', '*']), cell(source, g.chance(0.2) ? offset(divided, -1) : counter));
    return [t.set(cell(target, counter), binary(sum, '*', t.literal(t.FLOAT, 0.75)))];
  };
  const loop = g.with({ locked: g.lockedWith(to) }, () => counting(g, { from: int(1), to }, round));
  const filled = counting(g, { from: int(1), to: int(reach), exact: true }, (counter) => [
    t.set(cell(source, counter), binary(cell(source, offset(counter, -1)), '+', t.literal(t.FLOAT, 1.5))),
  ]);
  const shown = [reach - 1, reach >> 1].map((at) => show(g, cell(target, int(at))));
  return [...filled, ...before, ...loop, ...shown];
}

/** An array that each round makes anew, and that must start blank, also if an earlier round's is still in use. */
function scratch(g, more) {
  const type = g.pick(g.aggregates.filter(({ kind, element }) => kind === 'array' && element === INT));
  if (!type) return undefined;
  const assignable = wholeTypes(g).includes(type);
  const keeper = assignable ? g.with({ pure: true }, () => e.place(g, type, 0, true)) : undefined;
  const first = (array) => t.index(array, int(0));
  return counting(g, { from: int(0), to: int(3) }, (counter) => {
    const [own, declared] = newArray(g, type);
    return [
      ...declared,
      show(g, first(own)),
      t.set(first(own), offset(counter, 1)),
      ...more(),
      ...(keeper && g.chance(0.5) ? [show(g, first(keeper)), t.set(keeper, own)] : []),
    ];
  });
}

/** A literal that each round starts from, whatever an earlier one did to it, itself or through a function. */
function lookup(g, more) {
  if (!g.has('values') && !g.has('literalInitialisers')) return undefined;
  const fixed = g.aggregates.filter(({ kind, element, length }) => kind === 'array' && element === INT && length <= 8);
  const type = g.has('values') ? t.listOf(INT) : (g.pick(fixed) ?? t.arrayOf(INT, 3));
  return counting(g, { from: int(0), to: int(3), exact: true }, (counter) => {
    const variable = { name: g.fresh(), type };
    const values = Array.from({ length: type.length ?? 3 }, () => constant(g, INT, true));
    const declared = g.add(t.declare(variable, t.build(type, values)));
    const cell = t.index(t.use(variable), int(values.length - 1));
    const taker = g.pick(g.callable.filter(({ parameters }) => parameters.some((own) => t.same(own.type, type))));
    const then = g.choose(
      [2, () => []],
      [2, () => [t.set(cell, counter)]],
      [taker && 2, () => [t.perform(e.callTo(g, taker, 1, t.use(variable)))]],
      [1, more],
    );
    return [...declared, show(g, cell), ...then];
  });
}

/** Floats from neighbours in one array to another, or to the same, for enough rounds that some are done as one. */
function longStencil(g) {
  if (!g.dialect.scalars.includes(FLOAT) || g.has('values') || g.rounds > 4) return undefined;
  const length = g.between(12, 28);
  const [source, first] = newArray(g, t.arrayOf(FLOAT, length));
  const [target, second] = g.chance(0.35) ? [source, []] : newArray(g, source.type);
  const all = (from, to, round) => counting(g, { from: int(from), to: int(to), exact: true }, (at) => [round(at)]);
  const beside = (at) => t.index(source, offset(at, g.between(-1, 1)));
  const float = (value) => t.literal(FLOAT, value);
  const filled = all(1, length, (at) =>
    t.set(t.index(source, at), binary(t.index(source, offset(at, -1)), '+', float(1.5))),
  );
  const blended = all(1, g.between(2, length - 1), (at) =>
    t.set(t.index(target, at), binary(binary(beside(at), '*', float(0.75)), '+', beside(at))),
  );
  return [...first, ...second, ...filled, ...blended, ...all(0, length, (at) => show(g, t.index(target, at)))];
}

/** A recursive function's own array, whose elements must outlast the call. */
export function arrayAcrossCall(g, again) {
  const [own, before] = newArray(g, t.arrayOf(INT, 2));
  const cell = t.index(own, int(1));
  return [...before, t.set(cell, t.use(g.current.fuel)), t.perform(again()), show(g, cell)];
}

/** Each with its weight. */
export const BUFFER_IDIOMS = [
  [1, stencil],
  [0.6, longStencil],
  [0.6, scratch],
  [0.6, lookup],
];
