import * as b from '../../ir/build.js';
import type { Element, Expression, Loop, Statement, Variable } from '../../ir/nodes.js';
import { sameValue } from '../../ir/places.js';
import { mapExpressions, mapOperands, type Rewrite } from '../../ir/traverse.js';
import type { Heat } from '../analysis/heat.js';
import { type Callees, calleesIn, Invariants } from '../analysis/invariants.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

const MOST_INVARIANTS = 16;

/**
 * Finds ahead of an inner loop what an engine would find in every round: the rows that it works on, and the 64-bit sums
 * and products that do not change but may be large.
 */
export function hoistInvariants(survey: Survey, heat: Heat): void {
  const callees = calleesIn(survey);
  for (const func of heat.functions) func.body = heat.mapInnerLoops(func, (loop) => hoisted(loop, callees));
}

function hoisted(loop: Loop, callees: Callees): Statement {
  const invariants = new Invariants(new Usage(rewritten(loop, () => b.NOTHING)), callees);
  const found: { value: Expression; variable: Variable }[] = [];
  const named = (node: Expression): Expression => {
    const value = node.kind === 'element' ? rowAhead(node, invariants) : sumAhead(node, invariants);
    const known = value && found.find((other) => sameValue(other.value, value));
    if (!value || (!known && found.length === MOST_INVARIANTS)) return node;
    const variable = known?.variable ?? b.variable(node.kind === 'element' ? 'row' : 'fixed', node.type);
    if (!known) found.push({ value, variable });
    return b.read(variable);
  };
  const [shortened = loop] = rewritten(loop, (widening) => widening, named);
  if (found.length === 0) return loop;
  const refresh = found.flatMap(({ value, variable }) =>
    value.kind === 'element' ? b.assign(b.read(variable), value) : [],
  );
  const declarations = found.map(({ value, variable }) => b.declare(variable, value, loop.at));
  return b.block(
    [...declarations, ...rewritten(shortened, (widening) => b.sequence([widening, ...refresh], b.NOTHING))],
    loop.at,
  );
}

/** Where the loop would not have looked, the row may be missing. It is then undefined, and never used. */
function rowAhead(node: Element, invariants: Invariants): Expression | undefined {
  const isFixed = (whole: Expression): boolean =>
    whole.kind === 'field' ? isFixed(whole.object) : whole.kind === 'read' && invariants.holds(whole.variable);
  const isRow = invariants.keepsPaths && node.type.kind === 'list' && !node.checked && isFixed(node.array);
  const index = isRow && invariants.ahead(invariants.expanded(node.index));
  return index ? { ...node, index } : undefined;
}

function sumAhead(node: Expression, invariants: Invariants): Expression | undefined {
  return node.kind === 'arithmetic' && node.expectsSmall ? invariants.ahead(node) : undefined;
}

/** Rewrites the widenings of lists, which put the same elements in a new array, apart from all else. */
function rewritten(loop: Statement, widening: Rewrite, other: Rewrite = (node) => node): readonly Statement[] {
  const deep: Rewrite = (node) =>
    node.kind === 'assign' && node.value.kind === 'intrinsic' && node.value.name === 'widened'
      ? widening(node)
      : mapOperands(other(node), deep);
  return mapExpressions([loop], deep);
}
