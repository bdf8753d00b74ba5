// No shapes of their own, but ways of varying any statements, those of the other idioms included.

import * as t from '#lib/dialect/tree.js';
import * as e from '#lib/generate/programs/expressions.js';
import { statements } from '#lib/generate/programs/statements.js';
import { dump, wholeTypes } from '#lib/generate/programs/variables.js';
import { descendants, substituted } from '../walk.js';

/** Statements that see only one aggregate, its copy and an int, so that what they read is often what they change. */
export function narrowed(g) {
  const whole = g.pick(g.visible().filter((found) => !t.isScalar(found.type) && g.writable(found)));
  if (!whole) return undefined;
  const isCopied = wholeTypes(g).some((type) => t.same(type, whole.type));
  const [twin, before] = isCopied ? g.temporary(whole.type, t.use(whole)) : [t.use(whole), []];
  const number = g.pick(g.visible().filter(({ type }) => type === t.INT));
  const kept = new Set([whole, twin.variable, number]);
  const unseen = g.visible().filter((found) => !kept.has(found));
  const partsOf = (type) => (t.isScalar(type) ? [] : [type, ...t.partsOf(type).flatMap(partsOf)]);
  const aggregates = g.has('values') ? partsOf(whole.type) : g.aggregates;
  const inside = { unseen: new Set([...g.unseen, ...unseen]), aggregates, hides: false };
  return [...before, ...g.with(inside, () => statements(g, 0, 2, 4)), ...dump(g, t.use(whole))];
}

/** The variables of that type which the nodes use, and which neither count a loop's rounds nor are read into. */
function replaceable(g, nodes, type) {
  const fixed = new Set(nodes.map((node) => (node.kind === 'read' ? node.target : node.counter)?.variable));
  const used = new Set(nodes.flatMap((node) => (node.kind === 'use' && node.type === type ? node.variable : [])));
  return [...used].filter((found) => g.writable(found) && !fixed.has(found));
}

/** An aggregate with parts of that type, and the statements that make it if it is new. */
function holder(g, type) {
  const holds = (found) => t.partsOf(found).includes(type);
  const old = g.has('values') && g.chance(0.5) ? undefined : e.placeWhere(g, holds, 0, true);
  if (old || !g.has('values')) return [old, []];
  const table = g.pick([t.listOf(type), t.listOf(t.listOf(type))]);
  const [made, before] = g.temporary(table, e.fresh(g, table, 1));
  return [e.descend(g, made, holds, 0), before];
}

/** The place with one of its indices, if it has any, just past the end. */
function missing(g, place) {
  if (place.kind !== 'index') return place;
  if (place.array.kind === 'index' && g.chance(0.5)) return { ...place, array: missing(g, place.array) };
  return t.index(place.array, e.lengthOf(place.array));
}

/** Gives the idiom with some of its variables replaced throughout by parts of one aggregate, which may not be there. */
export const overPlaces = (idiom) => (g, more) => {
  if (!g.chance(g.taste('places', [0, 0.2, 0.7]))) return idiom(g, more);
  const made = idiom(g, more);
  if (!made) return undefined;
  const nodes = descendants(made);
  const type = g.chance(0.8) ? t.INT : g.pick(g.dialect.scalars);
  // What the statements declare is not there at their start.
  const declared = new Set(nodes.flatMap((node) => (node.kind === 'declare' ? node.variable.name : [])));
  const unseen = new Set([...g.unseen, ...g.visible().filter(({ name }) => declared.has(name))]);
  return g.with({ pure: true, unseen }, () => {
    const [found, before] = holder(g, type);
    if (!found) return made;
    const whole = g.slips(2) ? missing(g, found) : found;
    const part = () => e.descend(g, whole, (other) => other === type, 0);
    const replace = (all, variable) => substituted(all, variable, g.slips(2) ? missing(g, part()) : part());
    const chosen = replaceable(g, nodes, type).filter(() => g.chance(0.6));
    return [...before, ...chosen.reduce(replace, made)];
  });
};
