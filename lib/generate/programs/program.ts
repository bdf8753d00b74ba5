// Whole programs: their types, globals and main part.
import type { Declaration, Program, Signature, Type } from '../../dialect/nodes.js';
import * as t from '../../dialect/tree.js';
import { INT, int, VOID } from '../../dialect/tree.js';
import type { Context } from './context.js';
import * as e from './expressions.js';
import { functions, indexLimit, signature } from './functions.js';
import { opening, returning, statements } from './statements.js';
import { anyScalar, anyType, declaration, dump, local, show, startsEmpty } from './variables.js';

function fixedArray(g: Context) {
  const lengths = g.times(1, g.pick([1, 2, 3]), (position) => g.between(1, position === 0 ? 6 : 3));
  // An optimiser may leave short arrays alone.
  if (lengths.length < 3 && g.chance(g.style.longArrays)) lengths[0] = g.between(64, 66);
  return lengths.reduce((element, length) => t.arrayOf(element, length), anyScalar(g));
}

function classType(g: Context) {
  const fields = g.times(1, 3, (position) => {
    const type = anyType(g);
    const given = startsEmpty(type) || g.chance(0.4);
    return {
      name: g.style.names.fields[position] ?? g.fresh(),
      type,
      // Few operations here can fail, as no variable is in sight, so mistakes are made likelier.
      value: given ? g.with({ pure: true, risk: g.risk * 10 }, () => e.fresh(g, type, 1)) : undefined,
    };
  });
  const type = t.classOf(g.fresh(g.pick(g.style.names.classes)), fields);
  const maker: Partial<Signature> = { owner: type, role: 'constructor', name: type.key, result: VOID };
  const storing = { stores: true, parameters: fields.map(({ name, type }) => ({ name, type })) };
  if (g.chance(0.7)) type.maker = signature(g, g.chance(0.4) ? { ...maker, ...storing } : maker);
  return type;
}

function aggregate(g: Context): Type {
  if (!g.has('values')) return g.has('lists') ? t.listOf(INT) : fixedArray(g);
  return g.choose(
    [4, () => t.listOf(anyType(g))],
    [1.5, () => t.tupleOf(g.times(2, 3, () => anyType(g)))],
    [4, () => classType(g)],
  );
}

/** Globals that hold indices and nothing else, as a queue or a table of successors does. */
function indexGlobals(g: Context) {
  if (!g.has('globals') || g.aggregates.length === 0) return [];
  const types = [INT, ...(g.has('arrays') ? [t.arrayOf(INT, g.between(2, 4))] : [])];
  return types.filter(() => g.chance(0.4)).map((type) => t.declare({ name: g.fresh(), type, below: indexLimit(g) }));
}

/** Variables that every call of a function gets afresh. The first two are there without a declaration. */
function implicitVariables(g: Context): Declaration[] {
  if (!g.has('implicits')) return [];
  const automatic = ['i', 'j'].map((name, value) => ({
    ...t.declare({ name, type: INT }, int(value)),
    automatic: true,
  }));
  return [...automatic, ...g.times(0, 2, () => declaration(g))];
}

/** The most that a program has of each, where the last two are those of its main part. */
interface Size {
  readonly functions: number;
  readonly locals: number;
  readonly statements: number;
}

function main(g: Context, size: Size) {
  const body = () => {
    const locals = [
      ...opening(g, size.locals),
      ...(g.has('globals') ? [] : g.aggregates.flatMap((type) => local(g, type))),
    ];
    const work = statements(g, 2, 1, size.statements);
    const calls = g.callable
      .filter(() => g.chance(0.7))
      .map((callee) => {
        const made = e.callTo(g, callee, 1);
        return t.isScalar(made.type) && made.type !== VOID ? show(g, made) : t.perform(made);
      });
    // What is never printed can be optimised in other ways, so some of the state stays unseen.
    const state = g
      .visible()
      .filter(() => g.chance(0.85))
      .flatMap((variable) => dump(g, t.use(variable)));
    return [...locals, ...work, ...calls, ...state, returning(g, 1)];
  };
  return g.with({ current: { name: 'main', parameters: [], result: g.has('exitCode') ? INT : VOID } }, () =>
    g.scoped(body),
  );
}

export function generateProgram(g: Context, size: Size = { functions: 4, locals: 3, statements: 5 }): Program {
  const [top] = g.scopes;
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
  return { classes, globals, implicits, functions: functions(g, implicits, size.functions), main: main(g, size) };
}
