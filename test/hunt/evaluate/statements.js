// What each kind of statement does. One that jumps gives the jump: `{ kind, value? }`.
import { locate } from './expressions.js';
import { exit, fail, isTrue } from './values.js';

/** Runs rounds while `before` and `after` allow it. A `continue` goes to `after`. */
function loop(m, body, { before = () => true, after = () => true }) {
  while (before()) {
    m.step();
    const jump = m.block(body);
    if (jump?.kind === 'return') return jump;
    if (jump?.kind === 'break' || !after()) break;
  }
}

function resized(m, items, size, element) {
  if (size < 0n) fail('negative-length');
  if (size > 2n ** 28n) fail('array-too-large');
  m.spend(Number(size) * 100);
  return Array.from({ length: Number(size) }, (_, position) => items[position] ?? m.initial(element));
}

export const STATEMENTS = {
  break: (_, node) => node,
  continue: (_, node) => node,
  return: (m, { value }) => ({ kind: 'return', value: value && m.value(value) }),
  exit: (m, { value }) => exit(m.value(value)),
  block: (m, { body }) => m.block(body),
  perform: (m, { value }) => void m.value(value),

  read(m, { target }) {
    m.streams.awaitInput();
    locate(m, target).set(m.coerce(m.streams.read(target.type), target.type));
  },

  declare(m, { variable, value, size, width }) {
    const [count, columns] = [size && m.value(size), width && m.value(width)];
    const initial = value ? m.coerce(m.value(value), variable.type) : m.initial(variable.type);
    const { element } = variable.type;
    const items = size ? resized(m, initial, count, element) : initial;
    m.bind(variable, width ? items.map((row) => resized(m, row, columns, element.element)) : items);
  },

  resize(m, { target, size }) {
    const [place, count] = [locate(m, target), m.value(size)];
    place.set(resized(m, place.get(), count, target.type.element));
  },

  print(m, { operands }) {
    const ready = m.dialect.has('printf') ? m.values(operands) : [];
    for (const [position, operand] of operands.entries()) {
      const value = ready[position] ?? m.value(operand);
      const before = m.streams.written.length;
      m.streams.write(value, operand.type);
      for (const byte of m.depth > 0 ? m.streams.written.slice(before) : [])
        if (Number(byte) === 10) m.lineEnded(position === operands.length - 1);
    }
  },

  if: (m, { arms, otherwise = [] }) => m.block(arms.find(({ condition }) => m.holds(condition))?.body ?? otherwise),

  switch(m, { subject, arms }) {
    const value = m.value(subject);
    const is = (operator, bound) => isTrue(m.operate(value, operator, bound));
    const matches = ({ low, high }) => {
      const [from, to] = high ? m.values([low, high]) : [m.value(low)];
      return is('>=', from) && is('<=', to ?? from);
    };
    return m.block(arms.find(matches)?.body ?? []);
  },

  while(m, { condition, body, otherwise = [] }) {
    return m.holds(condition) ? loop(m, body, { after: () => m.holds(condition) }) : m.block(otherwise);
  },

  do: (m, { body, condition }) => loop(m, body, { after: () => m.holds(condition) }),

  repeat(m, { count, body }) {
    let left = m.value(count);
    return loop(m, body, { before: () => left-- > 0n });
  },

  for(m, { counter, declares, start, condition, stride, body }) {
    const first = m.value(start);
    if (declares) m.bind(counter.variable, first);
    const place = locate(m, counter);
    place.set(first);
    const after = () => {
      const before = place.get();
      const amount = m.value(stride);
      // `i += stride` reads the counter first, while a bare stride is added to whatever the counter has become.
      place.set(m.operate(m.dialect.has('compound') ? before : place.get(), '+', amount));
      return true;
    };
    return loop(m, body, { before: () => m.holds(condition), after });
  },

  range(m, { counter, start, end, down, body }) {
    const place = locate(m, counter);
    const [first, last] = m.values([start, end]);
    place.set(m.coerce(first, counter.type));
    const is = (operator, bound) => isTrue(m.operate(place.get(), operator, bound));
    // A counter that a step would wrap, or leave as it is, ends the loop and keeps its value.
    const after = () => {
      const stepped = m.operate(place.get(), down ? '-' : '+', 1n);
      const moves = m.coerce(stepped, counter.type) === stepped && is(down ? '>' : '<', stepped);
      if (moves) place.set(stepped);
      return moves;
    };
    return loop(m, body, { before: () => is(down ? '>=' : '<=', last), after });
  },
};
