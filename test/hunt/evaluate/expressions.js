// What each kind of expression means. `m` is the machine.
import { FLOAT, INT, STRING } from '#lib/dialect/tree.js';
import { bytesOf, fail, fromBoolean, isTrue, overwrite } from './values.js';

/** A place that holds a value: a variable, or a temporary. */
export function cell(initial) {
  let value = initial;
  return {
    get: () => value,
    set(next) {
      value = next;
    },
  };
}

/** A part of whatever `whole` holds at the time when it is read or written. */
function part(whole, position) {
  const holder = () => {
    const parts = whole.get();
    return position >= 0 && position < parts.length ? parts : fail('index-out-of-range');
  };
  return {
    get: () => holder()[position],
    set(next) {
      holder()[position] = next;
    },
  };
}

/** Evaluates and checks the indices of a place. */
export function locate(m, node) {
  if (node.kind === 'use') return m.cellOf(node.variable);
  if (node.kind === 'member') return part(locate(m, node.object), node.position);
  if (node.kind !== 'index') return cell(m.value(node));
  // Where arrays are references, the array is an operand like any other, and is evaluated before its index.
  const array = m.dialect.has('values') ? locate(m, node.array) : cell(m.value(node.array));
  const element = part(array, m.coerce(m.value(node.at), INT));
  element.get();
  return element;
}

const load = (m, node) => m.own(locate(m, node).get());

export const EXPRESSIONS = {
  literal: (m, { type, value }) => (type === STRING ? bytesOf(value) : m.coerce(value, type)),
  use: load,
  index: load,
  member: load,
  length: (m, { operand }) => BigInt(locate(m, operand).get().length),
  negate: (m, { type, operand }) => (type === FLOAT ? -m.value(operand) : m.operate(0n, '-', m.value(operand))),
  not: (m, { operand }) => fromBoolean(!m.holds(operand)),
  binary: (m, { left, operator, right }) => m.operate(m.value(left), operator, m.value(right)),
  concat: (m, { left, right }) => m.own([...m.value(left), ...m.value(right)]),
  input: (m, { type }) => m.coerce(m.streams.read(type), type),

  logical: (m, { left, operator, right }) =>
    fromBoolean(operator === '&&' ? m.holds(left) && m.holds(right) : m.holds(left) || m.holds(right)),

  convert: (m, { type, operand }) =>
    type === STRING ? m.streams.show(m.value(operand), operand.type) : m.coerce(m.value(operand), type),

  within(m, { operand, low, high }) {
    const [value, from, to] = [m.value(operand), m.value(low), m.value(high)];
    return fromBoolean(isTrue(m.operate(value, '>=', from)) && isTrue(m.operate(value, '<=', to)));
  },

  assign(m, { type, target, operator, value }) {
    const place = locate(m, target);
    const result = m.coerce(operator ? m.operate(place.get(), operator, m.value(value)) : m.value(value), type);
    place.set(m.dialect.has('values') ? overwrite(place.get(), result) : result);
    return m.own(result);
  },

  call(m, { signature, receiver, operands }) {
    const [place, values] = [receiver && locate(m, receiver), m.values(operands)];
    return m.invoke(signature, values, place && cell(place.get()));
  },

  build(m, { type, signature, operands }) {
    const values = m.values(operands);
    return type.kind === 'class' ? m.create(type, signature, values) : values;
  },
};
