// Aggregates that are passed, returned, assigned and changed, so that it shows where two variables share one and where
// each has its own. Each idiom gives statements, or nothing where it does not apply.

import * as t from '#lib/dialect/tree.js';
import { binary, int, STRING } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { constant } from '#lib/generate/programs/literals.js';
import { dump, wholeTypes } from '#lib/generate/programs/variables.js';

const quietPlace = (g, type, writable) => g.with({ pure: true }, () => e.place(g, type, 0, writable));

/** Changes one scalar of an aggregate, or at times a larger part. */
function change(g, whole) {
  const { type } = whole;
  if (type === STRING) {
    return t.when(binary(t.length(whole), '>', int(0)), [t.set(t.index(whole, int(0)), constant(g, t.CHAR))]);
  }
  const method = g.pick(g.callable.filter(({ owner }) => owner === type));
  if (method && g.chance(0.3)) return t.perform(e.callTo(g, method, 1, whole));
  const fits = g.has('values') && g.chance(0.25) ? (other) => other !== type : t.isScalar;
  const part = g.with({ pure: true }, () => e.descend(g, whole, fits, 1));
  if (part.type === STRING && g.has('values') && g.chance(0.7)) return change(g, part);
  return part.type === t.INT ? t.increase(part, int(g.between(1, 9))) : t.set(part, e.expression(g, part.type, 1));
}

/** The aggregate itself, what a function makes of it, or a new one with parts of old ones. */
function derive(g, original) {
  const makers = g.callable.filter(({ result }) => t.same(result, original.type));
  return g.choose(
    [2, () => original],
    [makers.length > 0 && 5, () => e.callTo(g, g.pick(makers), 1, original)],
    [0.7, () => e.fresh(g, original.type, 1)],
  );
}

/** Assigns an aggregate, then changes one of the two and shows the other. */
function assignAndChange(g, more) {
  const returned = g.callable.map(({ result }) => result).filter((result) => wholeTypes(g).includes(result));
  const type = g.pick(returned.length > 0 && g.chance(0.7) ? returned : wholeTypes(g));
  const original = type && quietPlace(g, type, true);
  if (!original) return undefined;
  const existing = g.chance(0.4) ? quietPlace(g, type, true) : undefined;
  const source = derive(g, original);
  const [twin, before] = existing ? [existing, [t.set(existing, source)]] : g.temporary(type, source);
  const [changed, shown] = g.chance(0.5) ? [twin, original] : [original, twin];
  return [...before, ...more(), change(g, changed), ...dump(g, shown)];
}

/** Gives an aggregate a value that is made from its old one, again and again. */
function reassign(g, more) {
  const type = g.pick(g.aggregates.filter((found) => wholeTypes(g).includes(found)));
  const target = type && quietPlace(g, type, true);
  if (!target) return undefined;
  const [saved, before] = g.chance(0.5) ? g.temporary(type, target) : [target, []];
  const once = () => derive(g, g.chance(0.8) ? target : (quietPlace(g, type) ?? target));
  const round = () => [t.set(target, g.chance(0.3) ? derive(g, once()) : once()), ...more()];
  const loop = counting(g, { from: int(0), to: int(2) }, round);
  return [...before, ...loop, ...dump(g, target), ...(saved === target ? [] : dump(g, saved))];
}

/** Rotates the aggregates of some places, which may be one place, and then changes one and shows all. */
function rotate(g, more) {
  const type = g.pick(wholeTypes(g));
  const places = type ? g.times(2, 3, () => quietPlace(g, type, true)) : [undefined];
  if (places.includes(undefined)) return undefined;
  const [held, before] = g.temporary(type, places[0]);
  const steps = places.flatMap((place, n) => [
    t.set(place, g.chance(0.85) ? (places[n + 1] ?? held) : derive(g, g.pick([...places, held]))),
    ...(g.chance(0.1) ? more() : []),
  ]);
  const shown = g.chance(0.2) ? [...places, held] : places;
  return [...before, ...steps, change(g, g.pick(places)), ...shown.flatMap((place) => dump(g, place))];
}

/** Takes an aggregate out of its place, changes it and puts it back. Meanwhile the place may be looked at, or left. */
function putBack(g, more) {
  const type = g.pick(wholeTypes(g));
  const place = type && quietPlace(g, type, true);
  if (!place) return undefined;
  const round = () => {
    const [held, before] = g.temporary(type, derive(g, place));
    const changed = change(g, held);
    const jump = g.pick(g.jumps);
    const meanwhile = g.choose(
      [3, () => []],
      [2, () => dump(g, place)],
      [2, more],
      [jump && 2, () => [t.when(e.condition(g, 1), [{ kind: jump }])]],
    );
    return [...before, changed, ...meanwhile, t.set(place, g.chance(0.8) ? held : derive(g, place))];
  };
  return [...counting(g, { from: int(0), to: int(2) }, round), ...dump(g, place)];
}

/** A new tuple or object whose parts come from an aggregate that is not used again, perhaps twice. */
function packed(g) {
  const isBuilt = (type) => type.kind === 'tuple' || (type.kind === 'class' && type.maker?.stores);
  const holdsWhole = (type) => type.members.some((member) => !t.isScalar(member) || member === STRING);
  const type = g.has('values')
    ? g.pick(g.aggregates.filter((found) => isBuilt(found) && holdsWhole(found)))
    : undefined;
  if (!type) return undefined;
  const before = [];
  const parts = new Map();
  for (const member of type.members) {
    if (parts.has(member.key)) continue;
    const [part, statements] = g.temporary(member, e.expression(g, member, 1));
    parts.set(member.key, part);
    before.push(...statements);
  }
  const values = type.members.map(({ key }) => parts.get(key));
  const [whole, made] = g.temporary(type, t.build(type, values, type.maker));
  const changed = [change(g, whole), ...dump(g, whole)];
  return [...before, ...made, ...changed, ...(g.chance(0.3) ? dump(g, g.pick(values)) : [])];
}

/** A recursive function changes the aggregates that it was given, and shows them after its call, which may change them too. */
export function changedAndPassed(g, again) {
  const isWhole = (found) => wholeTypes(g).some((whole) => t.same(whole, found.type)) && g.visible().includes(found);
  const own = g.current.parameters.filter(isWhole).map(t.use);
  return [...own.map((whole) => change(g, whole)), t.perform(again()), ...own.flatMap((whole) => dump(g, whole))];
}

/** A recursion whose base case gives its argument back, or only a look at it, and whose result is then changed. */
export function searchBody(g) {
  const [depth, state] = g.current.parameters.map(t.use);
  const base = g.scoped(() =>
    g.chance(0.5) ? [t.leave(state)] : [...dump(g, state), t.leave(e.fresh(g, state.type, 0))],
  );
  const changed = change(g, state);
  const [found, before] = g.temporary(state.type, t.call(g.current, [binary(depth, '-', int(1)), state]));
  const after = [change(g, found), ...dump(g, state), t.leave(found)];
  return [t.when(binary(depth, '<=', int(0)), base), changed, ...before, ...after];
}

/** The body of a function that does little but keep, change, show and return the aggregates in its reach. */
export function juggle(g) {
  const { parameters, me, result } = g.current;
  const isWhole = ({ type }) => wholeTypes(g).some((whole) => t.same(whole, type));
  const own = [...parameters, ...(me ? [me] : [])].filter(isWhole).map(t.use);
  if (own.length === 0) return undefined;
  const relative = () => quietPlace(g, g.pick(own).type, true) ?? g.pick(own);
  const keep = () => {
    const source = g.chance(0.7) ? g.pick(own) : relative();
    const [twin, statements] = g.temporary(source.type, derive(g, source));
    own.push(twin);
    return statements;
  };
  const store = (target) => [t.set(target, derive(g, quietPlace(g, target.type) ?? target))];
  const steps = g.times(0, 3, () =>
    g.choose(
      [3, keep],
      [2, () => [change(g, g.pick(own))]],
      [3, () => [change(g, relative())]],
      [1, () => store(relative())],
    ),
  );
  const shown = g.chance(0.7) ? dump(g, g.pick(own)) : [];
  const fitting = own.filter(({ type }) => t.same(type, result));
  const returned = g.chance(0.5) ? fitting.at(-1) : g.pick(fitting);
  const value = result === t.VOID ? undefined : returned && g.chance(0.8) ? returned : e.expression(g, result, 1);
  return [...steps.flat(), ...shown, t.leave(value)];
}

/** Each with its weight. */
export const VALUE_IDIOMS = [
  [4, assignAndChange],
  [1, reassign],
  [1.2, rotate],
  [1.2, putBack],
  [0.6, packed],
];
