// Well-typed expressions. Indices, divisors and exponents are valid unless the generator slips on purpose.
import type { Expression, Signature, Type, Variable } from '../../dialect/nodes.js';
import { certain } from '../../dialect/notation.js';
import * as t from '../../dialect/tree.js';
import { BOOL, binary, CHAR, FLOAT, INT, int, STRING } from '../../dialect/tree.js';
import type { Option } from '../random.js';
import type { Context } from './context.js';
import { constant, nonZero } from './literals.js';

/** Lists are made at least this long, so that small constants are valid indices. */
export const SHORTEST_LIST = 2;

type Fits = (type: Type) => boolean;

/** Whether a value of this type is, or has a part that is, of a type that `fits`. */
const reaches = (type: Type, fits: Fits): boolean => fits(type) || t.partsOf(type).some((part) => reaches(part, fits));

/** The variable that a place is, or is a part of. */
export function rootOf(node: Expression): Variable {
  return node.kind === 'index'
    ? rootOf(node.array)
    : node.kind === 'member'
      ? rootOf(node.object)
      : certain(t.variableOf(node));
}

export const lengthOf = (array: Expression) => (array.type.length ? int(array.type.length) : t.length(array));

/** The value brought into `0..limit-1`. */
export const reduced = (value: Expression, limit: Expression) =>
  binary(binary(binary(value, '%', limit), '+', limit), '%', limit);

const isPath = (node: Expression): boolean =>
  node.kind === 'use' ||
  (node.kind === 'member' && isPath(node.object)) ||
  (node.kind === 'index' && node.at.kind === 'literal' && isPath(node.array));

const isBelow = ({ below }: { below?: number }, limit: number) => below !== undefined && below <= limit;

/** Something in sight that holds an index below `limit`, or an index of the variable `list`. */
export function knownIndex(g: Context, limit: number, list?: Variable): Expression | undefined {
  const visible = g.visible();
  const valid = [
    ...g.indices,
    ...visible.map((variable) => ({ variable, below: variable.below, list: undefined })),
  ].filter((known) => (isBelow(known, limit) || (list && known.list === list)) && visible.includes(known.variable));
  const known = g.pick(valid);
  if (!known) return undefined;
  const holder = t.use(known.variable);
  const { length } = holder.type;
  if (!length) return holder;
  return t.index(holder, (g.chance(0.6) && knownIndex(g, length)) || int(g.between(0, length - 1)));
}

/** An int in `0..known-1`, or an index of the `array` where one is given. */
export function validIndex(g: Context, known: number, depth: number, array?: Expression): Expression {
  const limit = array && isPath(array) ? lengthOf(array) : int(known);
  const counter = knownIndex(g, known, t.variableOf(array));
  const finder = depth > 0 && !g.pure ? g.pick(callable(g).filter((callee) => isBelow(callee, known))) : undefined;
  if (g.slips(0.25)) {
    return g.choose(
      [2, () => binary(expression(g, INT, depth - 1), '%', limit)],
      [1, () => place(g, INT, 0)],
      [3, () => counter && binary(counter, g.pick(['+', '-', '*']), int(g.between(1, 2)))],
      [1, () => reduced(expression(g, INT, depth - 1), binary(limit, '+', int(1)))],
    );
  }
  return g.choose(
    [8, () => counter],
    [1, () => counter && binary(binary(limit, '-', int(1)), '-', counter)],
    [1, () => counter && binary(counter, '/', int(2))],
    [1, () => counter && binary(binary(counter, '+', int(g.between(1, 5))), '%', limit)],
    [2, () => finder && callTo(g, finder, depth)],
    [2, () => int(g.between(0, known - 1))],
    [depth > 0 && 2, () => reduced(expression(g, INT, depth - 1), limit)],
  );
}

/** Goes down from an aggregate to a part of a type that `fits`. */
export function descend(g: Context, node: Expression, fits: Fits, depth: number): Expression {
  const { type } = node;
  if (fits(type)) return node;
  if (type.element) {
    const at = validIndex(g, type.length ?? SHORTEST_LIST, depth, node);
    const fractional = g.has('coercion') && g.chance(0.03);
    return descend(g, t.index(node, fractional ? binary(at, '+', t.literal(FLOAT, 0.5)) : at), fits, depth);
  }
  const positions = t.partsOf(type).flatMap((part, position) => (reaches(part, fits) ? [position] : []));
  return descend(g, t.member(node, certain(g.pick(positions))), fits, depth);
}

/** A variable or a part of one, if there is any of a type that `fits`. Inner variables are more likely. */
export function placeWhere(g: Context, fits: Fits, depth: number, writable = false): Expression | undefined {
  const roots = g.visible().filter((variable) => {
    if (writable && !g.writable(variable)) return false;
    return g.plain ? fits(variable.type) : reaches(variable.type, fits);
  });
  const root = g.pick(g.chance(0.4) ? roots.slice(-3) : roots);
  return root && descend(g, t.use(root), fits, depth);
}

export function place(g: Context, type: Type, depth: number, writable = false): Expression | undefined {
  const found = placeWhere(g, (other) => t.same(other, type), depth, writable);
  const isRow = found?.kind === 'index' && type.kind === 'array';
  return isRow ? undefined : found;
}

/** A value to assign, pass or return, which some languages convert. */
export function stored(g: Context, type: Type, depth: number): Expression {
  const source = g.has('coercion') && g.chance(0.25) ? g.pick(g.dialect.scalars) : type;
  return expression(g, g.plain && source === FLOAT ? type : source, depth);
}

export function condition(g: Context, depth: number): Expression {
  return expression(g, g.chance(g.plain ? 0.03 : 0.15) ? g.pick([BOOL, ...g.dialect.conditions]) : BOOL, depth);
}

export const logicalOperand = (g: Context, depth: number) =>
  g.has('promotion') ? condition(g, depth) : expression(g, BOOL, depth);

export function divisor(g: Context, depth: number): Expression {
  const any = () => expression(g, INT, depth);
  if (g.slips(0.4)) return g.chance(0.5) ? binary(any(), '%', int(3)) : (place(g, INT, depth) ?? nonZero(g));
  return g.choose(
    [g.plain ? 50 : 5, () => nonZero(g)],
    [1, () => binary(binary(any(), '*', int(2)), '+', int(1))],
    [1, () => binary(binary(any(), '%', int(5)), g.pick(['+', '-']), int(5))],
  );
}

/** `left operator something`, for ints. */
export function arithmetic(
  g: Context,
  left: Expression,
  depth: number,
  operator = g.pick(g.dialect.operators),
): Expression {
  if (operator === '/' || operator === '%') return binary(left, operator, divisor(g, depth));
  const right = expression(g, INT, depth);
  if (operator !== '**' || g.slips()) return binary(left, operator, right);
  return binary(
    left,
    operator,
    g.chance(0.6) ? int(g.pick([0, 1, 2, 2, 3, 31, 2 ** 31 - 1])) : reduced(right, int(40)),
  );
}

/** The functions whose arguments can be had here: where lists have no literals, one must be in sight. */
export function callable(g: Context) {
  const hasList = g.has('values') || g.visible().some(({ type }) => type.kind === 'list');
  const allowed = g.plain ? g.callable.filter(({ plain }) => plain) : g.callable;
  return allowed.filter(({ parameters }) => hasList || parameters.every(({ type }) => type.kind !== 'list'));
}

/** A call that passes `favourite`, or a method's own receiver, for most parameters of its type. */
export function callTo(g: Context, signature: Signature, depth: number, favourite?: Expression): Expression {
  const { owner, parameters, fuel } = signature;
  const suits = (node: Expression | undefined, type: Type) =>
    node && isPath(node) && t.same(node.type, type) && g.chance(0.7);
  const receiver = owner && (suits(favourite, owner) ? favourite : expression(g, owner, depth - 1));
  const operands = parameters.map((parameter) => {
    if (parameter === fuel) return g.chance(0.7) ? int(g.between(0, 5)) : small(g, 5);
    if (parameter.below) return validIndex(g, parameter.below, depth - 1);
    return [favourite, receiver].find((node) => suits(node, parameter.type)) ?? stored(g, parameter.type, depth - 1);
  });
  return t.call(signature, operands, receiver);
}

/** An int whose size is below `limit`, and which a compiler can seldom foresee. */
export const small = (g: Context, limit: number) => binary(expression(g, INT, 1), '%', int(limit));

/** A call that gives this type, or an aggregate that has it as a part. */
function callFor(g: Context, type: Type, depth: number) {
  const fits: Fits = (other) => t.same(other, type);
  const able = callable(g).filter(({ result }) => (type.kind === 'array' ? fits(result) : reaches(result, fits)));
  const callee = g.pick(able);
  return callee && descend(g, callTo(g, callee, depth), fits, depth);
}

export function assignment(g: Context, type: Type, depth: number): Expression | undefined {
  const target = place(g, type, depth, true);
  if (!target) return undefined;
  if (!g.has('compound') || (type !== INT && type !== FLOAT) || g.chance(0.6)) {
    return t.assign(target, stored(g, type, depth));
  }
  const operator = g.pick(['+', '-', '*', '/']);
  return t.assign(target, type === INT && operator === '/' ? divisor(g, depth) : expression(g, type, depth), operator);
}

function comparison(g: Context, depth: number): Expression {
  const aggregates = g.has('values') && !g.plain && g.chance(0.2);
  const type = aggregates ? g.pick([BOOL, STRING, ...g.aggregates]) : g.pick([INT, ...g.dialect.ordered]);
  const operators = aggregates ? ['==', '!='] : g.dialect.comparators(type);
  return binary(expression(g, type, depth), certain(g.pick(operators)), stored(g, type, depth));
}

function conversion(g: Context, type: Type, depth: number) {
  const sources = g.plain && type === INT && g.chance(0.8) ? undefined : g.dialect.conversions?.[type.kind];
  return sources && t.convert(type, expression(g, g.pick(sources), depth));
}

/** For each scalar type, its operations. */
const OPERATIONS: Partial<Record<Type['kind'], (g: Context, depth: number) => Option<Expression>[]>> = {
  int: (g, depth) => [
    [10, () => arithmetic(g, expression(g, INT, depth), depth)],
    [g.has('negate') && 1, () => t.negate(expression(g, INT, depth))],
    [
      g.has('promotion') && 1,
      () => expression(g, g.dialect.scalars.includes(CHAR) ? g.pick([BOOL, CHAR]) : BOOL, depth),
    ],
    [g.has('coercion') && !g.plain && 0.3, () => binary(expression(g, FLOAT, depth), '%', nonZero(g))],
    [g.has('lists') && !g.plain && 0.7, () => lengthOfAny(g, depth)],
  ],
  float: (g, depth) => [
    [10, () => binary(expression(g, FLOAT, depth), g.pick(['+', '-', '*', '/']), stored(g, FLOAT, depth))],
    [g.has('coercion') && 2, () => binary(expression(g, INT, depth), g.pick(['*', '/']), expression(g, FLOAT, depth))],
    [1, () => t.negate(expression(g, FLOAT, depth))],
  ],
  bool: (g, depth) => {
    const operand = () => logicalOperand(g, depth);
    const bound = () => stored(g, INT, depth);
    return [
      [10, () => comparison(g, depth)],
      [4, () => t.logical(operand(), g.pick(['&&', '||']), operand())],
      [g.has('not') && 1.5, () => t.not(operand())],
      [g.has('switch') && 1.5, () => t.within(bound(), bound(), bound())],
    ];
  },
  string: (g, depth) => [
    [g.has('values') && 3, () => t.concat(expression(g, STRING, depth), expression(g, STRING, 0))],
  ],
};

function lengthOfAny(g: Context, depth: number) {
  const found = placeWhere(g, (type) => type.kind === 'list' || type === STRING, depth);
  return found && t.length(found);
}

/** A value that is made on the spot. */
export function fresh(g: Context, type: Type, depth: number): Expression | undefined {
  const part = (partType: Type) => expression(g, partType, depth - 1);
  if (type.kind === 'tuple') return t.build(type, t.partsOf(type).map(part));
  if (type.kind === 'class')
    return t.build(type, type.maker?.parameters.map((found) => part(found.type)) ?? [], type.maker);
  if (type.kind === 'list')
    return g.has('values')
      ? t.build(
          type,
          g.times(SHORTEST_LIST, 3, () => part(t.elementOf(type))),
        )
      : undefined;
  return type === BOOL && !g.dialect.scalars.includes(BOOL) ? comparison(g, 0) : constant(g, type);
}

/** Where a language promotes bools and chars, one of them may come for an int. */
export function expression(g: Context, type: Type, depth: number): Expression {
  const [deep, scalar] = [depth > 0, t.isScalar(type)];
  const acts = deep && !g.pure;
  return g.choose(
    [scalar ? 4 : 8, () => place(g, type, depth)],
    [deep && scalar ? 1 : 2, () => fresh(g, type, depth)],
    [acts && 2.5 * g.taste('calls'), () => callFor(g, type, depth)],
    [deep && !g.pure && g.has('assignsInExpressions') && g.taste('assign'), () => assignment(g, type, depth - 1)],
    [
      acts && !g.plain && g.reads && g.has('readsInExpressions') && g.dialect.inputs.includes(type) && 0.4,
      () => t.input(type),
    ],
    [deep && scalar && 1.5, () => conversion(g, type, depth - 1)],
    ...(deep ? (OPERATIONS[type.kind]?.(g, depth - 1) ?? []) : []),
  );
}
