// Topics on expressions.
import type { Expression, Type } from '../../dialect/nodes.js';
import type { Portable } from '../../dialect/subject.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int, logical } from '../../dialect/tree.js';
import { only, type Sketch, type Topic } from './sketch.js';
import { outcome } from './watch.js';

const operatorsOf = ({ dialect }: Portable) => [...new Set(dialect.operators)];

/** `a first b second c` without parentheses, on numbers for which the other grouping gives another value, if any do. */
function chain(g: Sketch, first: string, second: string): Expression[] {
  const { printer } = g.dialect;
  const leansLeft = printer.levelOf(first) >= printer.levelOf(second);
  const trials = g.times(60, 60, () => {
    const [a, b, c] = [g.between(2, g.pick([9, 60])), g.between(2, g.pick([3, 9, 9])), g.between(2, g.pick([3, 9, 9]))];
    const [left, right] = [outcome(outcome(a, first, b), second, c), outcome(a, first, outcome(b, second, c))];
    const trees = [
      binary(binary(int(a), first, int(b)), second, int(c)),
      binary(int(a), first, binary(int(b), second, int(c))),
    ];
    const isFit = Math.abs(leansLeft ? left : right) < 100_000;
    return {
      isFit,
      differs: left !== right,
      both: !Number.isNaN(left + right),
      trees: leansLeft ? trees : trees.reverse(),
    };
  });
  const fit = trials.filter(({ isFit }) => isFit);
  const best = fit.find((one) => one.differs && one.both) ?? fit.find((one) => one.differs) ?? fit[0];
  if (!best) return chain(g, first, second);
  const { trees, both, differs } = best;
  // One grammar takes no parentheses after `**`.
  return both && differs && first !== '**' && g.chance(0.4) ? trees : trees.slice(0, 1);
}

function precedence(g: Sketch, first: string) {
  for (const second of operatorsOf(g.portable)) g.show(...chain(g, first, second));
}

function arithmetic(g: Sketch) {
  const [large, small] = [g.local(int(g.between(11, 60))), g.local(int(g.between(2, 3)))];
  const other = g.local(int(g.between(4, 9)));
  for (const operator of operatorsOf(g.portable)) g.show(binary(large, operator, operator === '**' ? small : other));
  g.show(binary(small, '/', large), binary(small, '-', large));
}

function negatives(g: Sketch) {
  const [low, high] = [g.local(int(-g.between(2, 9))), g.local(g.digit())];
  g.show(low, binary(low, '*', high), binary(low, '*', low), binary(high, '-', low), binary(low, '+', int(-1)));
  if (g.has('negate'))
    g.show(t.negate(low), binary(t.negate(high), '+', int(20)), t.negate(binary(high, '+', int(20))));
  g.tell(binary(low, '<', high), 'less');
  g.tell(binary(high, '<=', low), 'wrong');
}

/** Around the sizes at which a compiler needs another instruction to load a constant. */
function constants(g: Sketch) {
  for (const edge of g.shuffled([6, 128, 256, 2 ** 15, 2 ** 16, 2 ** 24]).slice(0, 4))
    g.show(int(edge - 1), int(edge + g.between(0, 1)));
  g.show(
    int(-129),
    int(-32_769),
    int(2 ** 31 - g.between(1, 9)),
    binary(int(g.between(1001, 9999)), '*', int(g.between(1001, 9999))),
  );
}

/** More values are pending than a machine has registers. */
function deepNesting(g: Sketch) {
  const own = g.local(g.digit(), 'at');
  const nest = (depth: number): Expression =>
    depth === 0 ? own : binary(g.chance(0.3) ? own : g.digit(), '-', nest(depth - 1));
  g.show(nest(11));
}

function comparisons(g: Sketch, type: Type) {
  const middle = g.between(1, 7);
  const value = (offset: number) => (type === INT ? int(middle + offset) : t.literal(type, middle + offset / 4));
  const compare = g.procedure('compare', [type, type], ([left, right]) => {
    const words = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', '==': 'eq', '!=': 'ne' };
    for (const [operator, word] of Object.entries(words)) {
      if (g.dialect.comparators(type).includes(operator)) g.tell(binary(left, operator, right), word);
    }
  });
  for (const offset of [0, 1, 2]) compare(value(offset), value(1));
}

/** The whole truth table of a formula. */
function truthTable(g: Sketch, formula: (p: Expression, q: Expression, r: Expression) => Expression) {
  const third = g.between(1, 2);
  const [first, second] = [g.between(1, 2), g.between(1, 2)];
  g.each(2, (p) =>
    g.each(2, (q) =>
      g.each(2, (r) =>
        g.show(formula(binary(p, '==', int(first)), binary(q, '==', int(second)), binary(r, '==', int(third)))),
      ),
    ),
  );
}

/** Any int but 0 is true, also two that have no bit in common. */
function intConditions(g: Sketch) {
  const [even, odd, none] = [g.local(int(2 * g.between(1, 9))), g.local(int(1)), g.local(int(0))];
  const negative = g.local(int(-g.between(1, 9)));
  g.tell(even, 'even');
  g.tell(none, 'wrong');
  g.tell(negative, 'negative');
  g.tell(logical(even, '&&', odd), 'both');
  if (g.has('not')) g.show(t.not(even), t.not(none));
}

function shortCircuit(g: Sketch, operator: string) {
  const noisy = g.func('noisy', [INT], ([value]) => {
    g.show(value);
    return binary(value, '%', int(2));
  });
  const test = (truth: number) => binary(noisy(int(2 * g.between(1, 20) + truth)), '==', int(1));
  for (const truth of [0, 1]) g.tell(logical(test(truth), operator, test(g.between(0, 1))), 'yes');
  g.tell(
    logical(logical(test(operator === '&&' ? 1 : 0), operator, test(operator === '&&' ? 0 : 1)), operator, test(1)),
    'yes',
  );
  if (!g.dialect.scalars.includes(t.BOOL)) return;
  // Outside a condition, a compiler has to make a value of it.
  g.show(g.local(logical(test(operator === '&&' ? 0 : 1), operator, test(1))));
}

function leftToRight(g: Sketch) {
  const total = g.global(g.digit());
  const next = g.func('next', [INT], ([amount]) => {
    g.say(t.increase(total, amount));
    g.show(total);
    return total;
  });
  const pair = g.func('pair', [INT, INT], ([a, b]) => binary(binary(a, '*', int(100)), '+', b));
  g.show(binary(next(int(1)), g.pick(['-', '*', '+']), next(g.digit())), binary(total, '-', next(g.digit())));
  g.show(pair(next(int(1)), next(g.digit())), binary(next(int(1)), g.pick(['<', '>']), next(g.digit())));
}

/** Quarters, which every float holds exactly. How a float is printed is open, so it is compared. */
function floats(g: Sketch) {
  const [x, y] = [g.between(9, 30) / 2 + 0.25, g.pick([0.5, 2, 4])];
  const float = (value: number) => t.literal(t.FLOAT, value);
  const [a, b] = [g.local(float(x)), g.local(float(y))];
  const cases = [
    [binary(a, '+', b), x + y],
    [binary(a, '-', b), x - y],
    [binary(a, '/', b), x / y],
    [binary(a, '+', binary(a, '*', b)), x + x * y],
  ] as const;
  for (const [n, [value, expected]] of cases.entries()) {
    const isNear = logical(
      binary(value, '>', float(expected - 0.125)),
      '&&',
      binary(value, '<', float(expected + 0.125)),
    );
    g.tell(isNear, `near ${n + 1}`);
  }
}

export function expressionTopics(portable: Portable): Topic[] {
  const { dialect } = portable;
  const hasFloats = dialect.ordered.includes(t.FLOAT);
  return [
    ...operatorsOf(portable).map((operator): Topic => [`precedence of ${operator}`, (g) => precedence(g, operator)]),
    ['arithmetic', arithmetic],
    ['negative numbers', negatives],
    ['large constants', constants],
    ['deep nesting', deepNesting],
    ['comparing ints', (g) => comparisons(g, INT)],
    ['`&&` and then `||`', (g) => truthTable(g, (p, q, r) => logical(logical(p, '&&', q), '||', r))],
    ['`||` and then `&&`', (g) => truthTable(g, (p, q, r) => logical(logical(p, '||', q), '&&', r))],
    ['`&&` within `||`', (g) => truthTable(g, (p, q, r) => logical(p, '||', logical(q, '&&', r)))],
    ...only(dialect.has('not'), [
      '`!`',
      (g) => truthTable(g, (p, q, r) => logical(t.not(p), '&&', t.not(logical(q, '&&', r)))),
    ]),
    ...only(hasFloats, ['comparing floats', (g) => comparisons(g, t.FLOAT)], ['arithmetic on floats', floats]),
    ...only(dialect.conditions.includes(INT), ['ints as conditions', intConditions]),
    ...only(
      portable.shortCircuits,
      ['`&&` stops early', (g) => shortCircuit(g, '&&')],
      ['`||` stops early', (g) => shortCircuit(g, '||')],
    ),
    ...only(portable.ordersOperands, ['from left to right', leftToRight]),
  ];
}
