// Functions. One calls only earlier ones, unless it has a `fuel` parameter that each such call lowers.
import * as t from '../tree.js';
import { binary, INT, int, VOID } from '../tree.js';
import * as e from './expressions.js';
import { scalarLoop } from './number-idioms.js';
import { reveal, surprise } from './stale-idioms.js';
import { opening, returning, statements } from './statements.js';
import { juggle, wholeTypes } from './value-idioms.js';
import { anyType, show } from './variables.js';

const FUNCTION_NAMES = ['f', 'g', 'step', 'walk', 'toString', 'delete', 'run'];

/** The length of one of the program's arrays. */
export const indexLimit = (g) => g.pick(g.aggregates)?.length ?? e.SHORTEST_LIST;

export function signature(g, given = {}) {
  const passable = g.has('arrayValues') || g.has('lists') ? g.aggregates : [];
  const returnable = wholeTypes(g);
  const parameters = [];
  const add = (type, below) => parameters.push({ name: g.name(parameters), type, below });
  const recursive = !given.role && g.chance(0.3);
  if (recursive) add(INT);
  if (!given.role && !recursive && g.chance(0.3)) add(INT, indexLimit(g));
  const finds = !given.role && !recursive && g.chance(0.15);
  if (given.owner && !given.role && g.chance(0.4)) add(given.owner);
  // Two parameters of one type can be swapped, or be given the same array.
  if (given.role !== 'destructor')
    g.times(0, 3, () => add(g.chance(0.3) && parameters.length > 0 ? parameters.at(-1).type : anyType(g, passable)));
  return {
    name: g.fresh(g.pick(FUNCTION_NAMES)),
    parameters,
    fuel: recursive ? parameters[0] : undefined,
    below: finds ? indexLimit(g) : undefined,
    result: finds
      ? INT
      : g.choose(
          [g.has('void') && 1, () => VOID],
          [6, () => g.pick(parameters.map(({ type }) => type).filter((type) => returnable.includes(type)))],
          [3, () => anyType(g, returnable)],
        ),
    me: given.owner && { name: 'me', type: given.owner },
    ...given,
  };
}

/** Of a function that takes and gives scalars, and does nothing but compute. */
function plainSignature(g) {
  const scalar = () => g.pick(g.dialect.scalars.filter((type) => type !== t.STRING));
  const parameters = g.times(1, 3, () => ({ name: g.fresh(), type: scalar() }));
  return { name: g.fresh(g.pick(FUNCTION_NAMES)), parameters, result: scalar(), plain: true };
}

/** Of a function that gives the first global a value that its callers do not expect. */
function changerSignature(g) {
  const result = g.has('void') && g.chance(0.2) ? VOID : INT;
  return { name: g.fresh(g.pick(FUNCTION_NAMES)), parameters: [], result, changes: g.scopes[0].variables[0] };
}

/** The change is made here, or by an earlier function of the kind. */
function changerBody(g) {
  const earlier = g.pick(g.callable.filter(({ changes }) => changes));
  const change = earlier ? t.call(earlier, []) : t.assign(t.use(g.current.changes), surprise(g));
  return [t.perform(change), returning(g, 0)];
}

/** A call with less fuel, of the function itself or of another recursive one, that passes parameters on in any order. */
function recursiveCall(g, peers) {
  const { current } = g;
  const others = peers.filter((peer) => peer.fuel && t.same(peer.result, current.result) && !peer.owner);
  const callee = g.has('forwardCalls') && g.chance(0.3) ? g.pick([current, ...others]) : current;
  const receiver = callee.owner && (g.chance(0.7) ? t.use(current.me) : e.expression(g, callee.owner, 0));
  const operands = callee.parameters.map(({ type }, position) => {
    if (position === 0) return binary(t.use(current.fuel), '-', int(g.pick([1, 1, 2])));
    const own = g.visible().filter((found) => current.parameters.includes(found) && t.same(found.type, type));
    if (own.length === 0 || g.chance(0.3)) return e.stored(g, type, 2);
    return type === INT && g.chance(0.4) ? e.arithmetic(g, t.use(g.pick(own)), 1) : t.use(g.pick(own));
  });
  return t.call(callee, operands, receiver);
}

function recursion(g, peers) {
  const { fuel, result, parameters } = g.current;
  const again = () => recursiveCall(g, peers);
  const tail = () => [result === VOID ? t.perform(again()) : t.leave(again())];
  const shown = parameters.filter((found) => t.isScalar(found.type) && g.visible().includes(found)).map(t.use);
  const spent = binary(t.use(fuel), '<=', int(0));
  const base = g.scoped(() => [show(...shown), returning(g, 1)]);
  const combined = () => {
    const other = g.chance(0.3) ? again() : e.expression(g, INT, 1);
    const [left, right] = g.chance(0.6) ? [other, again()] : [again(), other];
    return binary(left, g.pick(['+', '+', '+', '-', '*']), right);
  };
  const rest = () => [
    ...statements(g, 1, 0, 2),
    ...g.choose(
      [4, tail],
      [1, () => [t.when(e.condition(g, 1), tail()), ...tail()]],
      [1, () => [...countedTail(g, tail), returning(g)]],
      [1, () => acrossCall(g, again)],
      [2, () => [t.perform(again()), ...statements(g, 0, 1, 2), returning(g)]],
      [result === INT && 2, () => [t.leave(combined())]],
      [result === INT && 2, () => [t.when(e.condition(g, 1), [t.leave(combined())]), t.leave(combined())]],
    ),
  ];
  const inside = () => (g.chance(0.6) ? [t.when(spent, base), ...rest()] : [t.when(spent, base, g.scoped(rest))]);
  return g.with({ rounds: 8 }, inside);
}

/** A local that grows fast, and whose value must outlast a recursive call. */
function acrossCall(g, again) {
  const [own, before] = g.temporary(INT, t.use(g.current.fuel));
  const grow = t.set(own, binary(binary(own, '*', g.pick([own, surprise(g)])), '+', surprise(g)));
  return [...before, grow, grow, t.perform(again()), show(own), returning(g)];
}

/** A tail call from within a loop. */
function countedTail(g, tail) {
  const [count, before] = g.temporary(INT, int(0), 'n');
  const body = [t.increase(count, int(1)), t.when(e.condition(g, 1), tail())];
  return [...before, t.repeatWhile(binary(count, '<', int(2)), body)];
}

/** One change to a global or a receiver: what a caller must not overlook, in a function small enough to inline. */
function disturbance(g) {
  const visible = g.visible();
  const shared = [...g.scopes[0].variables, g.current.me].filter(
    (found) => visible.includes(found) && g.writable(found),
  );
  if (shared.length === 0) return [];
  const root = t.use(g.chance(0.4) ? shared[0] : g.pick(shared));
  const isWhole = wholeTypes(g).includes(root.type);
  const target = isWhole && g.chance(0.6) ? root : e.descend(g, root, t.isScalar, 0);
  return [
    target.type === INT
      ? t.increase(target, int(g.pick([1, 1, -1, 2])))
      : t.set(target, e.expression(g, target.type, 1)),
  ];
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

function ordinaryBody(g, peers) {
  const { parameters, fuel, role, result } = g.current;
  const locals = opening(g, 2);
  const given = g.visible().filter((found) => parameters.includes(found) && found.type === INT);
  if (given.length > 0 && g.chance(0.4)) locals.push(...reveal(g, t.use(g.pick(given))));
  if (fuel) return [...locals, ...recursion(g, peers)];
  const middle = statements(g, role ? 0 : g.between(0, 2), 1, 3);
  if (role) return [...locals, ...middle, show(t.text(role[0]), e.expression(g, INT, 0))];
  const fallsOff = result === VOID || g.slips();
  return [...locals, ...middle, fallsOff ? t.when(e.condition(g, 1), [returning(g)]) : returning(g)];
}

function bodyOf(g, peers) {
  const { parameters, me, result, fuel, role, stores, plain, below, changes } = g.current;
  if (changes) return changerBody(g);
  if (stores) return parameters.map((own, position) => t.set(t.member(t.use(me), position), t.use(own)));
  if (plain) return [...(g.chance(0.6) ? scalarLoop(g, () => statements(g, 1, 0, 1)) : []), returning(g)];
  const isFree = !fuel && !role;
  return g.choose(
    [5, () => ordinaryBody(g, peers)],
    [isFree && result !== VOID && 2, () => [returning(g, 3)]],
    [isFree && 2, () => [...disturbance(g), returning(g, 1)]],
    [isFree && !below && me && 4, () => stirring(g)],
    [isFree && !below && 8, () => juggle(g)],
  );
}

function define(g, current, peers, implicits) {
  const variables = [
    ...implicits.map(({ variable }) => variable),
    ...current.parameters,
    ...(current.me ? [current.me] : []),
  ];
  const state = { current, locked: current.fuel ? [current.fuel] : [], rounds: 3, plain: current.plain };
  const scopes = current.plain && g.chance(0.7) ? [{ variables: [] }] : g.scopes;
  return { signature: current, body: g.with({ ...state, scopes }, () => g.scoped(() => bodyOf(g, peers), variables)) };
}

/** A function that calls itself for ever, in tail position or not. The evaluator takes its word for that. */
export function runaway(g) {
  const parameter = { name: g.fresh(), type: INT };
  const current = { name: g.fresh('dive'), parameters: [parameter], result: INT, runaway: true };
  const again = t.call(current, [binary(t.use(parameter), '+', int(1))]);
  return { signature: current, body: [t.leave(g.pick([again, binary(int(1), '+', again)]))], fixed: true };
}

export function functions(g, implicits) {
  const classes = g.aggregates.filter(({ kind }) => kind === 'class');
  const destructors = classes
    .filter(() => g.chance(0.4))
    .map((owner) => signature(g, { owner, role: 'destructor', name: `~${owner.key}`, result: VOID }));
  // Making or ending an object must not need another of its class, and a constructor may run before most globals exist.
  const early = { aggregates: [], scopes: [{ variables: g.scopes[0].variables.slice(0, 1) }] };
  const special = [
    ...classes.flatMap(({ maker }) => (maker ? g.with(early, () => define(g, maker, [], [])) : [])),
    ...destructors.map((found) => {
      const aggregates = g.aggregates.slice(0, g.aggregates.indexOf(found.owner));
      return g.with({ aggregates }, () => define(g, found, [], []));
    }),
  ];
  const peers = g.times(0, 4, () =>
    g.choose(
      [3, () => signature(g)],
      [classes.length > 0 && 3, () => signature(g, { owner: g.pick(classes) })],
      [g.has('globals') && 0.8, () => changerSignature(g)],
      [0.6 * g.taste('plain'), () => plainSignature(g)],
    ),
  );
  const ordinary = peers.map((current) => {
    const defined = define(g, current, peers, implicits);
    g.callable.push(current);
    return defined;
  });
  return [...special, ...(g.has('forwardCalls') && g.chance(0.5) ? ordinary.reverse() : ordinary)];
}
