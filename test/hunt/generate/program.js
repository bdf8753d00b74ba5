// Whole programs: their types, globals and main part.
import * as t from '../tree.js';
import { INT, int, VOID } from '../tree.js';
import { Context } from './context.js';
import * as e from './expressions.js';
import { functions, indexLimit, runaway, signature } from './functions.js';
import { constant, stdin } from './literals.js';
import { opening, returning, statements } from './statements.js';
import { anyScalar, anyType, declaration, dump, local, show, startsEmpty } from './variables.js';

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

/** Globals that hold indices and nothing else, as a queue or a table of successors does. */
function indexGlobals(g) {
  if (!g.has('globals') || g.aggregates.length === 0) return [];
  const types = [INT, ...(g.has('arrays') ? [t.arrayOf(INT, g.between(2, 4))] : [])];
  return types.filter(() => g.chance(0.4)).map((type) => t.declare({ name: g.fresh(), type, below: indexLimit(g) }));
}

/** Variables that every call of a function gets afresh. The first two are there without a declaration. */
function implicitVariables(g) {
  if (!g.has('implicits')) return [];
  const automatic = ['i', 'j'].map((name, value) => ({
    ...t.declare({ name, type: INT }, int(value)),
    automatic: true,
    fixed: true,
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

/** The program with a last call that overflows the stack. That is quick only for a script, whose host has no threads. */
function overflowing(g, program) {
  const func = runaway(g);
  const main = program.main.toSpliced(-1, 0, show(t.call(func.signature, [int(0)])));
  const functions = [...program.functions, func];
  return {
    program: { ...program, functions, main },
    stdin: stdin(g),
    maxSteps: Infinity,
    isScript: true,
    hostCalls: [],
  };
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
  if (g.chance(0.01)) return overflowing(g, program);
  const maxSteps = g.choose([7, () => Infinity], [2, () => 100_000], [1, () => g.between(0, 60)]);
  return { program, stdin: stdin(g), maxSteps, isScript: g.chance(0.5), hostCalls: hostCalls(g) };
}
