// Functions whose effects an optimiser may overlook, or that it treats in a way of their own.

import * as t from '#lib/dialect/tree.js';
import { binary, INT, int, STRING, VOID } from '#lib/dialect/tree.js';
import { functionName } from '#lib/generate/programs/functions.js';
import { returning, statements } from '#lib/generate/programs/statements.js';
import { show, wholeTypes } from '#lib/generate/programs/variables.js';
import { arrayAcrossCall } from './buffers.js';
import { chooserBody, chooserSignature } from './choices.js';
import { nodeMakerBody } from './nodes.js';
import { scalarLoop } from './numbers.js';
import { builderBody, builderSignature, objectAcrossCall, queueAcrossCall } from './queues.js';
import { spareAcrossCall, stepBody, stepSignature } from './spares.js';
import { surprise } from './stale.js';
import { tableAcrossCall } from './tables.js';
import { changedAndPassed, juggle, searchBody } from './values.js';

/** Of a function that gives the first global a value that its callers do not expect. */
function changerSignature(g) {
  const result = g.has('void') && g.chance(0.2) ? VOID : INT;
  return { name: functionName(g), parameters: [], result, changes: g.scopes[0].variables[0] };
}

/** The change is made here, or by an earlier function of the kind. */
function changerBody(g) {
  const earlier = g.pick(g.callable.filter(({ changes }) => changes));
  const change = earlier ? t.call(earlier, []) : t.assign(t.use(g.current.changes), surprise(g));
  return [t.perform(change), returning(g, 0)];
}

const globalText = (g) => g.scopes[0].variables.find(({ type }) => type === STRING);
const globalList = (g) => g.scopes[0].variables.find(({ type }) => type.kind === 'list' || type === STRING);

function searchSignature(g) {
  const result = g.pick(wholeTypes(g));
  const parameters = [INT, result].map((type) => ({ name: g.fresh(), type }));
  return { name: functionName(g), parameters, result, fuel: parameters[0], searches: true };
}

/** A local that grows fast, and whose value must outlast a recursive call. */
function acrossCall(g, again) {
  const [own, before] = g.temporary(INT, t.use(g.current.fuel));
  const grow = t.set(own, binary(binary(own, '*', g.pick([own, surprise(g)])), '+', surprise(g)));
  return [...before, grow, grow, t.perform(again()), show(g, own), returning(g)];
}

/** A method that stirs an int field as a generator of random numbers does, so that it needs all its bits. */
function stirring(g) {
  const { me, result } = g.current;
  const position = me.type.members.indexOf(INT);
  if (position < 0) return undefined;
  const state = t.member(t.use(me), position);
  const factor = int(g.pick([1103515245n, 25214903917n, 6364136223846793005n]));
  const stir = t.set(state, binary(binary(state, '*', factor), '+', g.pick([int(12345), surprise(g)])));
  const drawn = g.pick([state, binary(binary(state, '/', int(2 ** 33)), '%', int(1000))]);
  return [stir, result === INT ? t.leave(drawn) : returning(g, 1)];
}

/** A function that calls itself for ever, in tail position or not. The evaluator takes its word for that. */
export function runaway(g) {
  const parameter = { name: g.fresh(), type: INT };
  const current = { name: g.fresh('dive'), parameters: [parameter], result: INT, runaway: true };
  const again = t.call(current, [binary(t.use(parameter), '+', int(1))]);
  return { signature: current, body: [t.leave(g.pick([again, binary(int(1), '+', again)]))], fixed: true };
}

export const signatures = (g) => [
  [g.has('globals') && 0.8, () => changerSignature(g)],
  [0.6, () => chooserSignature(g)],
  [g.has('values') && 0.5, () => builderSignature(g)],
  [g.has('values') && 2, () => stepSignature(g)],
  [
    g.has('values') && globalList(g) && 1,
    () => ({ name: functionName(g), parameters: [], result: globalList(g).type, gives: globalList(g) }),
  ],
  [g.has('values') && wholeTypes(g).length > 0 && 0.6, () => searchSignature(g)],
  [
    g.has('values') && globalText(g) && 1.5,
    () => ({ name: functionName(g), parameters: [], result: VOID, shows: globalText(g) }),
  ],
];

export const recursions = (g, again) => [
  [1, () => acrossCall(g, again)],
  [g.has('arrays') && 0.5, () => [...arrayAcrossCall(g, again), returning(g)]],
  [g.has('values') && 0.5, () => [...queueAcrossCall(g, again), returning(g)]],
  [g.has('values') && 0.5, () => [...tableAcrossCall(g, again), returning(g)]],
  [g.has('values') && 0.5, () => [...spareAcrossCall(g, again), returning(g)]],
  [g.has('values') && 6, () => objectAcrossCall(g, again)],
  [g.has('values') && 3, () => [...changedAndPassed(g, again), returning(g)]],
];

export function bodies(g) {
  const { me, fuel, role, plain, below, builds, changes, chooses, searches, shows, sizes, steps, gives } = g.current;
  if (builds) return [[1000, () => builderBody(g)]];
  if (sizes) return [[1000, () => nodeMakerBody(g)]];
  if (steps) return [[1000, () => stepBody(g)]];
  if (gives) return [[1000, () => [t.leave(t.use(gives))]]];
  if (searches) return [[1000, () => searchBody(g)]];
  if (shows) return [[1000, () => [show(g, t.use(shows))]]];
  if (chooses) return [[1000, () => chooserBody(g)]];
  if (changes) return [[1000, () => changerBody(g)]];
  if (plain) return [[7.5, () => [...scalarLoop(g, () => statements(g, 1, 0, 1)), returning(g)]]];
  const isFree = !fuel && !role && !below;
  return [
    [isFree && me && 4, () => stirring(g)],
    [isFree && 8, () => juggle(g)],
  ];
}
