import type { Expression, Loop, Statement, Variable } from '../../ir/nodes.js';
import { walk } from '../../ir/traverse.js';

type Live = ReadonlySet<Variable>;

const NONE: Live = new Set();

/** For each loop of a function, which of the `tracked` variables it may read afterwards, before assigning them. */
export function liveAfterLoops(body: readonly Statement[], tracked: Live): Map<Loop, Live> {
  const found = new Map<Loop, Live>();
  const exposed = new Map<Loop, Live>();

  const withReads = (live: Live, ...roots: (Expression | undefined)[]): Live => {
    const all = new Set(live);
    for (const root of roots) {
      if (root) walk(root, (node) => node.kind === 'read' && tracked.has(node.variable) && all.add(node.variable));
    }
    return all;
  };

  /** What is live before the statements, from what is live after them and where their jumps lead. */
  const before = (nodes: readonly Statement[], after: Live, jumped: Live, notes: boolean): Live =>
    nodes.reduceRight((live, node): Live => {
      switch (node.kind) {
        case 'declare':
          return withReads(without(live, node.variable), node.value);
        case 'evaluate': {
          const { value } = node;
          if (value.kind !== 'assign' || value.target.kind !== 'read') return withReads(live, value);
          return withReads(without(live, value.target.variable), value.value);
        }
        case 'if':
          return node.arms.reduce(
            (all, arm) => withReads(union(all, before(arm.body, live, jumped, notes)), arm.condition),
            before(node.otherwise, live, jumped, notes),
          );
        case 'loop': {
          const own =
            exposed.get(node) ?? withReads(before(node.body, NONE, NONE, false), node.before, node.after, node.step);
          exposed.set(node, own);
          const around = union(live, own);
          if (!notes) return around;
          // One node may stand in several places.
          found.set(node, union(live, found.get(node) ?? NONE));
          before(node.body, around, around, true);
          return around;
        }
        case 'block':
          return before(node.body, live, jumped, notes);
        case 'return':
          return withReads(NONE, node.value);
        default:
          return jumped;
      }
    }, after);

  before(body, NONE, NONE, true);
  return found;
}

function union(first: Live, second: Live): Live {
  return new Set([...first, ...second]);
}

function without(live: Live, variable: Variable): Live {
  return new Set([...live].filter((other) => other !== variable));
}
