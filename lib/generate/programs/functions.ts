// Functions. One calls only earlier ones, unless it has a `fuel` parameter that each such call lowers.
import type { Declaration, Definition, Signature, Statement, Type, Variable } from '../../dialect/nodes.js';
import { certain } from '../../dialect/notation.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int, VOID } from '../../dialect/tree.js';
import { type Context, scopeOf } from './context.js';
import * as e from './expressions.js';
import { opening, returning, statements } from './statements.js';
import { anyType, show, wholeTypes } from './variables.js';

export const functionName = (g: Context) => g.fresh(g.pick(g.style.names.functions));

/** The length of one of the program's arrays. */
export const indexLimit = (g: Context) => g.pick(g.aggregates)?.length ?? e.SHORTEST_LIST;

export function signature(g: Context, given: Partial<Signature> = {}): Signature {
  const passable = g.has('arrayValues') || g.has('lists') ? g.aggregates : [];
  const returnable = wholeTypes(g);
  const parameters: Variable[] = [];
  const add = (type: Type, below?: number) => parameters.push({ name: g.name(parameters), type, below });
  const recursive = !given.role && g.chance(0.3);
  if (recursive) add(INT);
  if (!given.role && !recursive && g.chance(0.3)) add(INT, indexLimit(g));
  const finds = !given.role && !recursive && g.chance(0.15);
  if (given.owner && !given.role && g.chance(0.4)) add(given.owner);
  // Two parameters of one type can be swapped, or be given the same array.
  if (given.role !== 'destructor')
    g.times(0, 3, () => add((g.chance(0.3) && parameters.at(-1)?.type) || anyType(g, passable)));
  return {
    name: functionName(g),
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
function plainSignature(g: Context): Signature {
  const scalar = () => certain(g.pick(g.dialect.scalars.filter((type) => type !== t.STRING)));
  const parameters = g.times(1, 3, () => ({ name: g.fresh(), type: scalar() }));
  return { name: functionName(g), parameters, result: scalar(), plain: true };
}

/** A call with less fuel, of the function itself or of another recursive one, that passes parameters on in any order. */
function recursiveCall(g: Context, peers: readonly Signature[]) {
  const { current } = g;
  const others = peers.filter((peer) => peer.fuel && t.same(peer.result, current.result) && !peer.owner);
  const callee = g.has('forwardCalls') && g.chance(0.3) ? g.pick([current, ...others]) : current;
  const receiver = callee.owner && (g.chance(0.7) ? t.use(certain(current.me)) : e.expression(g, callee.owner, 0));
  const operands = callee.parameters.map(({ type }, position) => {
    if (position === 0) return binary(t.use(certain(current.fuel)), '-', int(g.pick([1, 1, 2])));
    const own = g.pick(g.visible().filter((found) => current.parameters.includes(found) && t.same(found.type, type)));
    if (!own || g.chance(0.3)) return e.stored(g, type, 2);
    return type === INT && g.chance(0.4) ? e.arithmetic(g, t.use(own), 1) : t.use(own);
  });
  return t.call(callee, operands, receiver);
}

function recursion(g: Context, fuel: Variable, peers: readonly Signature[]): Statement[] {
  const { result, parameters } = g.current;
  const again = () => recursiveCall(g, peers);
  const tail = () => [result === VOID ? t.perform(again()) : t.leave(again())];
  const shown = parameters.filter((found) => t.isScalar(found.type) && g.visible().includes(found)).map(t.use);
  const spent = binary(t.use(fuel), '<=', int(0));
  const base = g.scoped(() => [show(g, ...shown), returning(g, 1)]);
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
      ...(g.style.recursions?.(g, again) ?? []),
      [2, () => [t.perform(again()), ...statements(g, 0, 1, 2), returning(g)]],
      [result === INT && 2, () => [t.leave(combined())]],
      [result === INT && 2, () => [t.when(e.condition(g, 1), [t.leave(combined())]), t.leave(combined())]],
    ),
  ];
  const inside = () => (g.chance(0.6) ? [t.when(spent, base), ...rest()] : [t.when(spent, base, g.scoped(rest))]);
  return g.with({ rounds: 8 }, inside);
}

/** A tail call from within a loop. */
function countedTail(g: Context, tail: () => Statement[]) {
  const [count, before] = g.temporary(INT, int(0), 'round');
  const body = [t.increase(count, int(1)), t.when(e.condition(g, 1), tail())];
  return [...before, t.repeatWhile(binary(count, '<', int(2)), body)];
}

/** One change to a global or a receiver: what a caller must not overlook, in a function small enough to inline. */
function disturbance(g: Context) {
  const visible = g.visible();
  const shared = [...g.scopes[0].variables, g.current.me].filter(
    (found) => found && visible.includes(found) && g.writable(found),
  );
  const chosen = g.chance(0.4) ? shared[0] : g.pick(shared);
  if (!chosen) return [];
  const root = t.use(chosen);
  const isWhole = wholeTypes(g).includes(root.type);
  const target = isWhole && g.chance(0.6) ? root : e.descend(g, root, t.isScalar, 0);
  return [
    target.type === INT
      ? t.increase(target, int(g.pick([1, 1, -1, 2])))
      : t.set(target, e.expression(g, target.type, 1)),
  ];
}

function ordinaryBody(g: Context, peers: readonly Signature[]): Statement[] {
  const { parameters, fuel, role, result } = g.current;
  const locals = opening(g, 2);
  const given = g.pick(g.visible().filter((found) => parameters.includes(found) && found.type === INT));
  if (given && g.style.reveal && g.chance(0.4)) locals.push(...g.style.reveal(g, t.use(given)));
  if (fuel) return [...locals, ...recursion(g, fuel, peers)];
  const middle = statements(g, role ? 0 : g.between(0, 2), 1, 3);
  if (role) return [...locals, ...middle, show(g, t.text(role.charAt(0)), e.expression(g, INT, 0))];
  const fallsOff = result === VOID || g.slips();
  return [...locals, ...middle, fallsOff ? t.when(e.condition(g, 1), [returning(g)]) : returning(g)];
}

function bodyOf(g: Context, peers: readonly Signature[]): Statement[] {
  const { parameters, me, result, fuel, role, stores, plain } = g.current;
  if (stores && me) return parameters.map((own, position) => t.set(t.member(t.use(me), position), t.use(own)));
  const isFree = !fuel && !role && !plain;
  return g.choose(
    [5, () => (plain ? [returning(g)] : ordinaryBody(g, peers))],
    [isFree && result !== VOID && 2, () => [returning(g, 3)]],
    [isFree && 2, () => [...disturbance(g), returning(g, 1)]],
    ...(g.style.bodies?.(g) ?? []),
  );
}

/** `make` gives the body, which is arbitrary by default. */
export function define(
  g: Context,
  current: Signature,
  implicits: readonly Declaration[],
  make = () => bodyOf(g, []),
): Definition {
  const variables = [
    ...implicits.map(({ variable }) => variable),
    ...current.parameters,
    ...(current.me ? [current.me] : []),
  ];
  const state = { current, locked: current.fuel ? [current.fuel] : [], rounds: 3, plain: !!current.plain };
  const scopes: Context['scopes'] = current.plain && g.chance(0.7) ? [scopeOf()] : g.scopes;
  return { signature: current, body: g.with({ ...state, scopes }, () => g.scoped(make, variables)) };
}

export function functions(g: Context, implicits: readonly Declaration[], most: number) {
  const classes = g.aggregates.filter(({ kind }) => kind === 'class');
  const destructors = classes
    .filter(() => g.chance(0.4))
    .map((owner) => signature(g, { owner, role: 'destructor', name: `~${owner.key}`, result: VOID }));
  // Making or ending an object must not need another of its class, and a constructor may run before most globals exist.
  const early: Partial<Context> = { aggregates: [], scopes: [scopeOf(g.scopes[0].variables.slice(0, 1))] };
  const special = [
    ...classes.flatMap(({ maker }) => (maker ? g.with(early, () => define(g, maker, [])) : [])),
    ...destructors.map((found) => {
      const aggregates = g.aggregates.slice(0, g.aggregates.indexOf(certain(found.owner)));
      return g.with({ aggregates }, () => define(g, found, []));
    }),
  ];
  const peers = g.times(0, most, () =>
    g.choose(
      [3, () => signature(g)],
      [classes.length > 0 && 3, () => signature(g, { owner: g.pick(classes) })],
      ...(g.style.signatures?.(g) ?? []),
      [0.6 * g.taste('plain'), () => plainSignature(g)],
    ),
  );
  const ordinary = peers.map((current) => {
    const defined = define(g, current, implicits, () => bodyOf(g, peers));
    g.callable.push(current);
    return defined;
  });
  return [...special, ...(g.has('forwardCalls') && g.chance(0.5) ? ordinary.reverse() : ordinary)];
}
