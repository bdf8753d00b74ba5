import type { Analyses } from '../../analysis/index.js';
import * as b from '../../ir/build.js';
import type { Declare, Expression } from '../../ir/nodes.js';
import { mapOperands } from '../../ir/traverse.js';
import { isIndexed } from '../../ir/types.js';

/**
 * Shares lists that nothing changes: their copies go, and a literal in hot code is made only once. Most texts are such lists.
 *
 *     names[i] = copy(name); days = [31, 28, 31]    →    names[i] = name; days = literal
 *
 * Alias analysis shows that no store reaches the list where it comes from or anywhere that it goes, so no one can tell
 * how many there are. This must follow every pass that gives a list away to be changed.
 */
export function shareImmutables(analyses: Analyses): void {
  const { program } = analyses;
  if (!analyses.some(({ hasArray }) => hasArray)) return;
  const [aliases, heat] = [analyses.aliases(), analyses.heat()];
  const literals: Declare[] = [];
  const rewrite = (node: Expression, isHot: boolean): Expression => {
    if (node.kind === 'copy' && aliases.isImmutable(node) && aliases.isImmutable(node.operand))
      return rewrite(node.operand, isHot);
    if (!isHot || !isIndexed(node.type) || !isLiteral(node) || !aliases.isImmutable(node))
      return mapOperands(node, (operand) => rewrite(operand, isHot));
    const variable = b.variable('literal', node.type, 'global');
    literals.push(b.declare(variable, node, 0));
    return b.read(variable);
  };
  for (const func of analyses.functions) func.body = heat.mapExpressions(func, rewrite);
  if (literals.length > 0) program.globals = [...literals, ...program.globals];
}

function isLiteral(node: Expression): boolean {
  if (node.kind === 'intrinsic') return node.name === 'text' && node.operands.every(isLiteral);
  return node.kind === 'construct' ? node.values.every(isLiteral) : node.kind === 'constant';
}
