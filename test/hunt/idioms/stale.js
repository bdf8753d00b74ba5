// Something is known of an int variable, the variable changes in a way that is easy to overlook, and then it is used so
// that a compiler which still believes the old fact gives another result.

import * as t from '#lib/dialect/tree.js';
import { binary, INT, int } from '#lib/dialect/tree.js';
import { counting, relation } from '#lib/generate/programs/counting.js';
import * as e from '#lib/generate/programs/expressions.js';
import { show } from '#lib/generate/programs/variables.js';
import { extremeInt, largestInt } from './constants.js';

/** Goes wrong if the value is taken to be small or to be one number, and at times if it is taken to be an index. */
export function reveal(g, value) {
  const array = g.slips(2) ? e.placeWhere(g, (type) => type.element && t.isScalar(type.element), 0) : undefined;
  const quotient = show(g, binary(int(1000), g.pick(['/', '%']), value));
  return [
    show(g, binary(value, '*', int(1103515245))),
    ...(g.chance(0.5) ? [g.slips(3) ? quotient : t.when(binary(value, '>', int(0)), [quotient])] : []),
    ...(array ? [show(g, t.index(array, value))] : []),
  ];
}

/** At times, changes a variable that a test has just vouched for, or the list that it was tested against. */
export function meddle(g, variable, array) {
  if (!g.slips(1.5)) return [];
  const resizes = array?.type.kind === 'list' && g.has('values');
  const callee = g.pick(e.callable(g));
  return g.choose(
    [2, () => [t.increase(variable, int(g.pick([1, 2, -1])))]],
    [2, () => [t.when(e.condition(g, 1), [t.increase(variable, int(1))])]],
    [callee && 4, () => [t.perform(e.callTo(g, callee, 1))]],
    [resizes && 2, () => [{ kind: 'resize', target: array, size: int(g.between(0, 2)) }]],
    [resizes && array.variable && 1, () => [t.set(array, e.expression(g, array.type, 1))]],
  );
}

/** A value for a variable that was believed to be small. */
export const surprise = (g) =>
  int(
    g.choose(
      [3, () => largestInt(g) - BigInt(g.between(0, 99))],
      [2, () => extremeInt(g)],
      [1, () => g.between(-1, 7)],
    ),
  );

/** A variable, the statements that declare it, and an expression that changes it if there can be one. */
function victim(g) {
  const visible = g.visible();
  const changer = g.pick(e.callable(g).filter(({ changes }) => visible.includes(changes) && g.writable(changes)));
  if (changer && g.chance(0.8)) return [t.use(changer.changes), [], e.callTo(g, changer, 1)];
  const [own, before] = g.temporary(INT, int(0));
  return [own, before, g.has('assignsInExpressions') ? t.assign(own, surprise(g)) : undefined];
}

/** The change hides in a statement, or in the very test that seems to narrow the variable. */
function hiddenChange(g) {
  const [own, before, change] = victim(g);
  if (!change) return before;
  const start = t.set(own, g.chance(0.6) ? int(g.between(0, 3)) : e.small(g, 3));
  const narrow = t.logical(relation(g, own, '>=', int(-3)), '&&', relation(g, own, '<', int(4)));
  const zero = change.type === INT && binary(change, '%', int(1));
  const test = g.choose(
    [2, () => narrow],
    [zero && 2, () => t.logical(narrow, '&&', binary(zero, '==', int(0)))],
    [zero && 2, () => t.logical(narrow.left, '&&', binary(own, '<', binary(zero, '+', int(4))))],
    [zero && 2, () => binary(own, '<=', binary(zero, '+', int(4)))],
  );
  const body = [...(test === narrow ? [t.perform(change)] : []), ...reveal(g, own)];
  const used = g.choose(
    [2, () => [t.perform(change), ...reveal(g, own)]],
    [3, () => [t.when(test, body)]],
    [2, () => counting(g, { from: int(0), to: int(2) }, () => [...reveal(g, own), t.perform(change)])],
  );
  return [...before, start, ...used];
}

/** The change is undone at the end of each round, but a jump may pass that by. */
function changeBeforeJump(g) {
  const [own, before, change] = victim(g);
  const [count, more] = g.temporary(INT, int(0), 'n');
  const jumps = ['break', 'continue'].filter(g.has);
  const undo = t.set(own, int(1));
  const second = binary(count, '==', int(2));
  const body = [
    t.increase(count, int(1)),
    ...reveal(g, own),
    change ? t.perform(change) : t.set(own, surprise(g)),
    ...(jumps.length > 0
      ? [t.when(second, [{ kind: g.pick(jumps) }]), undo]
      : [t.when(second, [show(g, own)], [undo])]),
  ];
  const isOne = binary(binary(int(9), '/', own), '==', int(9));
  const condition = t.logical(binary(count, '<', int(4)), '&&', g.chance(0.5) ? isOne : binary(count, '<', int(3)));
  const kind = g.has('do') && g.chance(0.6) ? 'do' : 'while';
  return [...before, ...more, undo, { kind, condition, body }, show(g, count), ...reveal(g, own)];
}

/** Each with its weight. */
export const STALE_IDIOMS = [
  [1.2, hiddenChange],
  [0.6, changeBeforeJump],
];
