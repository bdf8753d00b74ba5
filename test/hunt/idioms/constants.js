// Constants, with a liking for the places where arithmetic changes its behaviour.
import { BOOL, CHAR, FLOAT, INT } from '#lib/dialect/tree.js';

const EDGES = {
  32: [2n ** 31n, 2n ** 31n, 2n ** 30n, 2n ** 24n, 2n ** 16n, 46341n, 256n, 94906266n, 1103515245n],
  64: [2n ** 63n, 2n ** 63n, 2n ** 62n, 2n ** 53n, 2n ** 53n, 2n ** 52n, 2n ** 32n, 2n ** 31n, 94906266n, 3037000500n],
};
const FLOATS = [0, 1, 2, 0.5, 0.1, 0.3, 1.5, 2.75, 10, 6.54321, 0.0078125, 0.001, 100.25];
const EXTREME_FLOATS = [1e-4, 9999999, 1e7, 16777217, 2147483648, 1e10, 1e22, 3e38, 1e-20, 1.2e-38, 5e-7, 255.9];
const STRINGS = ['ab', 'xyz', 'Hello', 'ab', 'né', '</b>', 'a b', ''];

const goesFar = (g) => g.chance(g.taste('extremes', [0.02, 0.15, 0.4]));

export const largestInt = (g) => 2n ** BigInt(g.dialect.intBits - 1) - 1n;

/** One that the program has met already, since near numbers tell more when they meet, or any power of two. */
function anyEdge(g) {
  const edge = g.choose(
    [3, () => g.pick(EDGES[g.dialect.intBits]) * g.pick([1n, 1n, -1n])],
    [1, () => 2n ** BigInt(g.between(7, g.dialect.intBits - 1)) * g.pick([1n, 1n, -1n])],
    [2 * g.taste('echoes'), () => g.pick(g.extremes)],
  );
  g.extremes.push(edge);
  return edge;
}

/** Within three of an edge, and within the type. */
export function extremeInt(g) {
  const value = anyEdge(g) + BigInt(g.between(-3, 3));
  const largest = largestInt(g);
  return value > largest ? largest : value < -largest ? -largest - 1n : value;
}

function anyInt(g) {
  if (!goesFar(g)) return BigInt(g.chance(0.8) ? g.between(-3, 9) : g.between(-100, 1000));
  if (g.chance(0.75)) return extremeInt(g);
  const bits = (BigInt(g.between(0, 2 ** 31 - 1)) << 32n) + BigInt(g.between(0, 2 ** 31 - 1));
  return (bits >> BigInt(64 - g.between(10, g.dialect.intBits))) * g.pick([1n, -1n]);
}

export function scalarValue(g, type) {
  if (type === INT) return anyInt(g);
  if (type === FLOAT) return g.pick(goesFar(g) ? EXTREME_FLOATS : FLOATS);
  if (type === BOOL) return g.pick([0n, 1n]);
  return type === CHAR ? BigInt(g.pick([...'amzAZ09 ~']).charCodeAt(0)) : g.pick(STRINGS);
}

/** Lines of input, of which one may be no number. */
export function stdin(g) {
  if (!g.reads) return '';
  const count = g.pick([2, 12, 60, 60]);
  return g.times(count, count, () => (g.slips(0.3) ? 'oops\n' : `${anyInt(g)}\n`)).join('');
}
