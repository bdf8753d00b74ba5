// Whole programs. A function calls only earlier ones, unless it has a `fuel` parameter that each such call lowers.
import * as t from '../tree.js';
import { binary, INT, int, VOID } from '../tree.js';
import { Context } from './context.js';
import * as e from './expressions.js';
import { constant, stdin } from './literals.js';
import { opening, returning, statements } from './statements.js';
import { anyScalar, anyType, declaration, dump, local, show, startsEmpty } from './variables.js';

const FUNCTION_NAMES = ['f', 'g', 'step', 'walk', 'toString', 'delete', 'run'];

function fixedArray(g) {
  const lengths = g.times(1, g.pick([1, 2, 3]), (position) => g.between(1, position === 0 ? 6 : 3));
  // An optimiser may leave short arrays alone.
  if (lengths.length < 3 && g.chance(0.12)) lengths[0] = g.between(64, 66);
  return lengths.reduce((element, length) => t.arrayOf(element, length), anyScalar(g));
}

function classType(g) {
  const fields = g.times(1, 3, (position) => {
    const type = anyType(g);
    const given = startsEmpty(type) || g.chance(0.4);
    return {
      name: ['x', 'name', 'constructor'][position],
      type,
      value: given ? g.with({ pure: true, risk: 0 }, () => e.fresh(g, type, 1)) : undefined,
    };
  });
  const type = t.classOf(g.fresh(g.pick(['Box', 'Object', 'Math'])), fields);
  const maker = { owner: type, role: 'constructor', name: type.key, result: VOID };
  const storing = { stores: true, parameters: fields.map(({ name, type }) => ({ name, type })) };
  if (g.chance(0.7)) type.maker = signature(g, g.chance(0.4) ? { ...maker, ...storing } : maker);
  return type;
}

function aggregate(g) {
  if (!g.has('values')) return g.has('lists') ? t.listOf(INT) : fixedArray(g);
  return g.choose(
    [4, () => t.listOf(anyType(g))],
    [1.5, () => t.tupleOf(g.times(2, 3, () => anyType(g)))],
    [4, () => classType(g)],
  );
}

/** The length of one of the program's arrays. */
const indexLimit = (g) => g.pick(g.aggregates)?.length ?? e.SHORTEST_LIST;

/** Globals that hold indices and nothing else, as a queue or a table of successors does. */
function indexGlobals(g) {
  if (!g.has('globals') || g.aggregates.length === 0) return [];
  const types = [INT, ...(g.has('arrays') ? [t.arrayOf(INT, g.between(2, 4))] : [])];
  return types.filter(() => g.chance(0.4)).map((type) => t.declare({ name: g.fresh(), type, below: indexLimit(g) }));
}

function signature(g, given = {}) {
  const passable = g.has('arrayValues') || g.has('lists') ? g.aggregates : [];
  const returnable = g.has('arrayValues') || g.has('values') ? g.aggregates : [];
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
    result: finds ? INT : g.has('void') && g.chance(0.25) ? VOID : anyType(g, returnable),
    me: given.owner && { name: 'me', type: given.owner },
    ...given,
  };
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
  const rest = () => [
    ...statements(g, 1, 0, 2),
    ...g.choose(
      [4, tail],
      [1, () => [t.when(e.condition(g, 1), tail()), ...tail()]],
      [1, () => [...countedTail(g, tail), returning(g)]],
      [2, () => [t.perform(again()), ...statements(g, 0, 1, 2), returning(g)]],
      [
        result === INT && 3,
        () => [t.leave(binary(again(), g.pick(['+', '-', '*']), g.chance(0.4) ? again() : e.expression(g, INT, 1)))],
      ],
    ),
  ];
  const inside = () => (g.chance(0.6) ? [t.when(spent, base), ...rest()] : [t.when(spent, base, g.scoped(rest))]);
  return g.with({ rounds: 8 }, inside);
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
  const isWhole = g.has('values') || g.has('arrayValues');
  const target = isWhole && g.chance(0.6) ? root : e.descend(g, root, t.isScalar, 0);
  return [
    target.type === INT
      ? t.increase(target, int(g.pick([1, 1, -1, 2])))
      : t.set(target, e.expression(g, target.type, 1)),
  ];
}

function define(g, current, peers, implicits) {
  const body = () => {
    if (current.stores) return current.parameters.map((own, at) => t.set(t.member(t.use(current.me), at), t.use(own)));
    if (!current.fuel && current.result !== VOID && g.chance(0.25)) return [returning(g, 3)];
    if (!current.fuel && !current.role && g.chance(0.25)) return [...disturbance(g), returning(g, 1)];
    const locals = opening(g, 2);
    if (current.fuel) return [...locals, ...recursion(g, peers)];
    const middle = statements(g, current.role ? 0 : g.between(0, 2), 1, 3);
    if (current.role) return [...locals, ...middle, show(t.text(current.role[0]), e.expression(g, INT, 0))];
    const fallsOff = current.result === VOID || g.slips();
    return [...locals, ...middle, fallsOff ? t.when(e.condition(g, 1), [returning(g)]) : returning(g)];
  };
  const variables = [
    ...implicits.map(({ variable }) => variable),
    ...current.parameters,
    ...(current.me ? [current.me] : []),
  ];
  const state = { current, locked: current.fuel ? [current.fuel] : [], rounds: 3 };
  return { signature: current, body: g.with(state, () => g.scoped(body, variables)) };
}

function functions(g, implicits) {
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
    signature(g, classes.length > 0 && g.chance(0.5) ? { owner: g.pick(classes) } : {}),
  );
  const ordinary = peers.map((current) => {
    const defined = define(g, current, peers, implicits);
    g.callable.push(current);
    return defined;
  });
  return [...special, ...(g.has('forwardCalls') && g.chance(0.5) ? ordinary.reverse() : ordinary)];
}

/** Variables that every call of a function gets afresh. The first two are there without a declaration. */
function implicitVariables(g) {
  if (!g.has('implicits')) return [];
  const automatic = ['i', 'j'].map((name, value) => ({
    ...t.declare({ name, type: INT }, int(value)),
    automatic: true,
  }));
  return [...automatic, ...g.times(0, 2, () => declaration(g))];
}

function main(g) {
  const body = () => {
    const locals = [...opening(g, 3), ...(g.has('globals') ? [] : g.aggregates.flatMap((type) => local(g, type)))];
    const work = statements(g, 2, 1, 5);
    const calls = g.callable
      .filter(() => g.chance(0.7))
      .map((callee) => {
        const made = e.callTo(g, callee, 1);
        return t.isScalar(made.type) && made.type !== VOID ? show(made) : t.perform(made);
      });
    // What is never printed can be optimised in other ways, so some of the state stays unseen.
    const state = g
      .visible()
      .filter(() => g.chance(0.85))
      .flatMap((variable) => dump(g, t.use(variable)));
    return [...locals, ...work, ...calls, ...state, returning(g, 1)];
  };
  return g.with({ current: { name: 'main', result: g.has('exitCode') ? INT : VOID } }, () => g.scoped(body));
}

/** At times, some calls with constant ints, for a host to make instead of running the program. */
function hostCalls(g) {
  const able = g.callable.filter(({ owner, parameters }) => !owner && parameters.every(({ type }) => type === INT));
  if (able.length === 0 || g.chance(0.75)) return [];
  return g.times(1, 4, () => {
    const callee = g.pick(able);
    const operand = (parameter) =>
      parameter === callee.fuel || parameter.below ? int(g.between(0, parameter.below ?? 4)) : constant(g, INT);
    return t.call(callee, callee.parameters.map(operand));
  });
}

/** A program with its input, and how it is to be run. */
export function generateCase(dialect, random) {
  const g = new Context(dialect, random);
  const top = { variables: [] };
  g.scopes = [top];
  if (g.has('implicits')) g.taken.add('i').add('j');
  if (g.has('arrays') || g.has('lists')) g.times(1, g.has('values') ? 4 : 2, () => g.aggregates.push(aggregate(g)));
  const types = g.has('globals')
    ? [INT, ...g.aggregates.filter(() => g.chance(0.8)), ...g.times(0, 3, () => anyType(g))]
    : [];
  const globals = types.map((type) => {
    const made = declaration(g, type, g.fresh());
    top.variables.push(made.variable);
    return made;
  });
  globals.push(...indexGlobals(g));
  top.variables = globals.map(({ variable }) => variable);
  const implicits = implicitVariables(g);
  const classes = g.aggregates.filter(({ kind }) => kind === 'class');
  const program = { classes, globals, implicits, functions: functions(g, implicits), main: main(g) };
  const maxSteps = g.choose([6, () => Infinity], [3, () => 100_000], [1, () => g.between(0, 60)]);
  return { program, stdin: stdin(g), maxSteps, isScript: g.chance(0.5), hostCalls: hostCalls(g) };
}
