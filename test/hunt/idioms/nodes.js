// Objects whose constructor gives a list its length. The optimiser holds those of a growing list of them in one array.

import * as t from '#lib/dialect/tree.js';
import { INT, int, VOID } from '#lib/dialect/tree.js';
import { counting } from '#lib/generate/programs/counting.js';
import { signature } from '#lib/generate/programs/functions.js';
import { show } from '#lib/generate/programs/variables.js';
import { offset } from './arrays.js';
import { edgeInt, resize, twice } from './lists.js';

const WIDTH = 4;

export function nodeClass(g) {
  const type = t.classOf(g.fresh('Node'), [
    { name: 'next', type: t.listOf(INT) },
    { name: 'x', type: INT },
  ]);
  type.maker = signature(g, {
    owner: type,
    role: 'constructor',
    name: type.key,
    parameters: [],
    result: VOID,
    sizes: true,
  });
  return type;
}

export const nodeMakerBody = (g) => [resize(t.member(t.use(g.current.me), 0), int(WIDTH))];

/** Each new cell is shown before it is set, since it must not be what an earlier node left there. */
function tree(g) {
  const type = g.aggregates.find(({ maker }) => maker?.sizes);
  if (!type) return undefined;
  return twice(g, () => {
    const nodes = t.use({ name: g.fresh(), type: t.listOf(type) });
    const row = (at) => t.member(t.index(nodes, at), 0);
    const last = offset(t.length(nodes), -1);
    const cell = () =>
      t.index(row(g.slips(2) ? t.length(nodes) : last), int(g.slips(2) ? WIDTH : g.pick([0, WIDTH - 1])));
    const grow = (by) => resize(nodes, g.slips() ? int(-1) : offset(t.length(nodes), by));
    const rounds = counting(g, { from: int(0), to: int(3), exact: true }, (at) => [
      grow(g.pick([1, 1, 2, 20])),
      show(g, cell(), t.length(row(last))),
      t.set(cell(), g.chance(0.1) ? edgeInt(g) : offset(at, 1)),
      ...(g.chance(0.4) ? [grow(-1), grow(1), show(g, cell())] : []),
    ]);
    const declaration = t.declare(nodes.variable, undefined, g.pick([undefined, int(1)]));
    return [declaration, ...rounds, ...[0, WIDTH - 1].map((at) => show(g, t.index(row(int(1)), int(at))))];
  });
}

/** Each with its weight. */
export const NODE_IDIOMS = [[4, tree]];
