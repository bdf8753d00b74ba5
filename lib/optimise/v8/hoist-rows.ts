import * as b from '../../ir/build.js';
import { hasLoop } from '../../ir/control.js';
import type { Element, Expression, Loop, Statement, Variable } from '../../ir/nodes.js';
import { sameValue } from '../../ir/places.js';
import { mapExpressions, mapOperands, mapStatements, type Rewrite } from '../../ir/traverse.js';
import type { Heat } from '../analysis/heat.js';
import { type Callees, calleesIn, Invariants } from '../analysis/invariants.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

const MOST_ROWS = 8;

/** Looks up the rows that an inner loop works on ahead of it, which an engine would do in every round. */
export function hoistRows(survey: Survey, heat: Heat): void {
  const callees = calleesIn(survey);
  for (const func of heat.functions) {
    func.body = mapStatements(func.body, (node) =>
      node.kind === 'loop' && heat.isHot(node) && !hasLoop(node.body) ? hoisted(node, callees) : node,
    );
  }
}

function hoisted(loop: Loop, callees: Callees): Statement {
  const invariants = new Invariants(new Usage(rewritten(loop, () => b.NOTHING)), callees);
  if (!invariants.keepsPaths) return loop;
  const rows: { row: Element; variable: Variable }[] = [];
  const isFixed = (node: Expression): boolean =>
    node.kind === 'field' ? isFixed(node.object) : node.kind === 'read' && invariants.holds(node.variable);
  // Where the loop would not have looked, the row may be missing. It is then undefined, and never used.
  const named = (node: Expression): Expression => {
    const isRow = node.kind === 'element' && node.type.kind === 'list' && !node.checked && isFixed(node.array);
    const index = isRow && invariants.ahead(node.index);
    if (!index) return node;
    const known = rows.find(({ row }) => sameValue(row, node));
    if (!known && rows.length === MOST_ROWS) return node;
    const variable = known?.variable ?? b.variable('row', node.type);
    if (!known) rows.push({ row: { ...node, index }, variable });
    return b.read(variable);
  };
  const [shortened = loop] = rewritten(loop, (widening) => widening, named);
  if (rows.length === 0) return loop;
  const refresh = rows.map(({ row, variable }) => b.assign(b.read(variable), row));
  const declarations = rows.map(({ row, variable }) => b.declare(variable, row, loop.at));
  return b.block(
    [...declarations, ...rewritten(shortened, (widening) => b.sequence([widening, ...refresh], b.NOTHING))],
    loop.at,
  );
}

/** Rewrites the widenings of lists, which put the same elements in a new array, apart from all else. */
function rewritten(loop: Statement, widening: Rewrite, other: Rewrite = (node) => node): readonly Statement[] {
  const deep: Rewrite = (node) =>
    node.kind === 'assign' && node.value.kind === 'intrinsic' && node.value.name === 'widened'
      ? widening(node)
      : other(mapOperands(node, deep));
  return mapExpressions([loop], deep);
}
