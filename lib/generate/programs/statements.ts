// Statements. Each maker gives a list of them, or nothing where it does not apply.
import type { Case, Statement } from '../../dialect/nodes.js';
import { certain, type Some } from '../../dialect/notation.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int, VOID } from '../../dialect/tree.js';
import type { Option } from '../random.js';
import type { Context } from './context.js';
import { counting } from './counting.js';
import * as e from './expressions.js';
import { anyScalar, anyType, dump, listSize, local, show, startsEmpty, wholeTypes } from './variables.js';

/** The declarations that open a block. They may hide outer names, so they come before anything that uses one. */
export function opening(g: Context, most: number): Statement[] {
  if (g.dialect.declarations === 'function' && g.scopes.length > 2) return [];
  return g.times(0, most, () => local(g, g.plain ? g.pick(g.dialect.ordered) : anyType(g))).flat();
}

export const statements = (g: Context, depth: number, fewest: number, most: number): Statement[] =>
  g.times(fewest, most, () => statement(g, depth)).flat();

function block(g: Context, depth: number, mayJump = false): Statement[] {
  return g.scoped(() => [
    ...(g.chance(0.4) ? opening(g, 2) : []),
    ...statements(g, depth - 1, 1, 2),
    ...((mayJump && g.chance(0.3) && jump(g)) || []),
  ]);
}

export function returning(g: Context, depth = 2) {
  const { result, below } = g.current;
  if (below) return t.leave(e.validIndex(g, below, depth));
  return t.leave(result === VOID ? undefined : e.stored(g, result, depth));
}

function jump(g: Context) {
  return g.choose<Statement[]>(
    [g.jumps.length > 0 && 6, () => [{ kind: certain(g.pick(g.jumps)) }]],
    [g.current.name === 'main' ? 0.2 : 3, () => [returning(g)]],
    [g.has('exit') && !g.plain && 0.2, () => [{ kind: 'exit', value: e.expression(g, INT, 1) }]],
    [1, () => []],
  );
}

function branch(g: Context, depth: number): Statement[] {
  const arms = g.times(1, g.pick([1, 1, 3]), () => ({ condition: e.condition(g, 2), body: block(g, depth, true) }));
  return [{ kind: 'if', arms, otherwise: g.chance(0.4) ? block(g, depth) : undefined }];
}

function selection(g: Context, depth: number): Statement[] {
  const bound = () => (g.chance(0.7) ? int(g.between(-2, 3)) : e.stored(g, INT, 1));
  const arm = (): Case => ({ low: bound(), high: g.chance(0.4) ? bound() : undefined, body: block(g, depth, true) });
  return [{ kind: 'switch', subject: g.chance(0.7) ? e.small(g, 4) : e.stored(g, INT, 2), arms: g.times(1, 4, arm) }];
}

/** A loop on any condition, which a count of its rounds brings to an end. */
function openLoop(g: Context, depth: number): Statement[] {
  const [count, before] = g.temporary(INT, int(0), 'round');
  const [bounded, any] = [binary(count, '<', int(g.between(1, 5))), e.logicalOperand(g, 2)];
  const inside = {
    jumps: g.able('break', 'continue'),
    locked: g.lockedWith(count),
    rounds: g.rounds * 3,
  };
  const endless = g.has('break') && g.chance(0.2);
  const condition = endless
    ? t.literal(t.BOOL, 1n)
    : g.pick([t.logical(bounded, '&&', any), t.logical(any, '&&', bounded), bounded]);
  const leaves = endless ? [t.when(binary(count, '>=', bounded.right), [{ kind: 'break' }])] : [];
  const makeBody = () => [...opening(g, 1), ...leaves, t.increase(count, int(1)), ...statements(g, depth - 1, 1, 3)];
  const body = g.with(inside, () => g.scoped(makeBody));
  if (g.has('do') && g.chance(0.4)) return [...before, { kind: 'do', body, condition }];
  return [...before, t.repeatWhile(condition, body, g.has('repeat') && g.chance(0.5) ? block(g, depth) : undefined)];
}

/** A counting loop whose header may have effects. */
function countedLoop(g: Context, depth: number): Statement[] {
  const limit = g.between(0, 5);
  const to = g.chance(0.5) ? int(limit) : e.small(g, limit + 1);
  if (g.has('repeat') && g.chance(0.4)) {
    return [{ kind: 'repeat', count: to, body: g.with({ rounds: g.rounds * 3 }, () => block(g, depth)) }];
  }
  const loop = counting(g, { from: int(0), to }, ({ variable }) =>
    g.with({ indices: [...g.indices, { variable, below: limit }] }, () => [
      ...opening(g, 1),
      ...statements(g, depth - 1, 1, 3),
    ]),
  );
  const last = loop.at(-1);
  if (last?.kind !== 'for' || g.chance(0.7)) return loop;
  const stride = binary(binary(e.reduced(e.expression(g, INT, 2), int(2)), '+', int(1)), '*', last.stride);
  return [...loop.slice(0, -1), { ...last, stride }];
}

/** A loop between two bounds whose counter is any variable or element, of any type. */
function oddRange(g: Context, depth: number): Statement[] | undefined {
  const counter = e.place(g, g.pick(g.dialect.scalars), 1, true);
  if (!counter) return undefined;
  const bases: Some<number> =
    counter.type === t.CHAR ? [0, 97, 253] : counter.type === t.FLOAT ? [0, 2 ** 24 - 2] : [0];
  const base = g.pick(bases);
  const near = () =>
    binary(
      g.chance(0.2) ? t.literal(t.FLOAT, base + 0.5) : int(base),
      '+',
      g.chance(0.6) ? int(g.between(0, 3)) : e.small(g, 3),
    );
  const [start, end] = [near(), near()];
  const inside = { jumps: g.able('break', 'continue'), locked: [...g.locked, e.rootOf(counter)], rounds: g.rounds * 3 };
  const loop: Statement = {
    kind: 'range',
    counter,
    start,
    end,
    down: g.chance(0.4),
    body: g.with(inside, () => block(g, depth)),
  };
  return [loop, show(g, counter)];
}

function assignment(g: Context) {
  const made = e.assignment(g, g.plain ? g.pick(g.dialect.ordered) : anyType(g, wholeTypes(g)), g.between(1, 3));
  return made && [t.perform(made)];
}

function update(g: Context) {
  const target = g.with({ pure: true }, () => e.place(g, INT, 1, true));
  return target && [t.set(target, e.arithmetic(g, target, 1))];
}

/** Gives a new value to a variable, or an element of one, that is only ever used for valid indices. */
function storeIndex(g: Context) {
  const variable = g.pick(g.visible().filter(({ below }) => below));
  if (!variable?.below) return undefined;
  const target = e.descend(g, t.use(variable), t.isScalar, 1);
  return [t.set(target, e.validIndex(g, variable.below, 2))];
}

function invocation(g: Context) {
  const signature = g.pick(e.callable(g));
  return signature && [t.perform(e.callTo(g, signature, 2))];
}

function reading(g: Context): Statement[] | undefined {
  const target = g.with({ plain: !g.has('coercion') }, () => e.place(g, certain(g.pick(g.dialect.inputs)), 1, true));
  return target && [g.has('readsInExpressions') ? t.set(target, t.input(target.type)) : { kind: 'read', target }];
}

function resize(g: Context): Statement[] | undefined {
  const target = e.placeWhere(g, (type) => type.kind === 'list' && !startsEmpty(t.elementOf(type)), 1);
  return target && [{ kind: 'resize', target, size: listSize(g) }];
}

function printing(g: Context): Statement[] {
  const number = g.chance(0.25) ? g.with({ pure: true }, () => e.place(g, INT, 0)) : undefined;
  if (number && g.style.reveal) return g.style.reveal(g, number);
  const whole = g.chance(0.15) ? g.with({ pure: true }, () => e.place(g, anyType(g), 0)) : undefined;
  return whole ? dump(g, whole) : [show(g, ...g.times(1, 2, () => e.expression(g, anyScalar(g), g.between(1, 3))))];
}

function statement(g: Context, depth: number): Statement[] {
  const nests = depth > 0;
  const loops = nests && g.rounds <= 30;
  const rich = !g.plain;
  // An idiom goes on to use the names that it saw before.
  const more = () => (g.chance(0.5) ? g.with({ hides: false }, () => statements(g, depth - 1, 1, 2)) : []);
  const idioms = loops && rich ? g.style.idioms : [];
  return g.choose<Statement[]>(
    [5, () => assignment(g)],
    [2, () => update(g)],
    [rich && 1, () => storeIndex(g)],
    [rich && 4, () => printing(g)],
    [rich && 3 * g.taste('calls'), () => invocation(g)],
    [rich && g.reads && 2, () => reading(g)],
    [rich && g.has('values') && g.taste('resize'), () => resize(g)],
    [rich && g.dialect.declarations === 'anywhere' && 1.5, () => local(g, anyType(g))],
    [g.jumps.length > 0 && 1.5, () => [t.when(e.condition(g, 2), [{ kind: certain(g.pick(g.jumps)) }])]],
    [nests && 4, () => branch(g, depth)],
    [nests && g.has('switch') && 1.5, () => selection(g, depth)],
    [nests && g.has('blocks') && 0.7, () => [{ kind: 'block', body: block(g, depth) }]],
    [loops && 1.5, () => openLoop(g, depth)],
    [loops && g.has('range') && g.has('coercion') && 0.7, () => oddRange(g, depth)],
    [loops && 2, () => countedLoop(g, depth)],
    ...idioms.map(([weight, idiom]): Option<Statement[]> => [weight * g.taste(idiom), () => idiom(g, more)]),
  );
}
