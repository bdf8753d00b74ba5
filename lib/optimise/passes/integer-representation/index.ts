import type { Analyses } from '../../../analysis/index.js';
import * as b from '../../../ir/build.js';
import type { Declare, Func, Variable } from '../../../ir/nodes.js';
import { mapStatements } from '../../../ir/traverse.js';
import { WIDE } from '../../../ir/types.js';
import { type Choice, Retyping } from '../../retype.js';
import { WideChoice } from './choice.js';
import { Conversions } from './conversions.js';

/**
 * Chooses how each 64-bit int is held. As a rule it is a number, or a bigint beyond 2^53, and hot arithmetic tries small
 * numbers on the spot. One that is likely to be large is *wide*: always a bigint, which V8 keeps in a register as long
 * as it only passes through 64-bit arithmetic and `BigInt64Array`s.
 *
 *     x = $multiply(x, 6364136223846793005n)    →    x[0] = BigInt.asIntN(64, x[0] * 6364136223846793005n)
 *
 * Both forms hold every value, and a conversion stands wherever they meet. So any choice is right, and ranges only guide it.
 */
export function representIntegers(analyses: Analyses): void {
  const { program } = analyses;
  const heat = analyses.heat();
  if (!heat.functions().some((func) => analyses.usage(func).hasInt64)) return;
  const [ranges, recursive] = [analyses.ranges(), analyses.recursive()];
  const { holders, lists } = new WideChoice(analyses);
  const widen: Choice = (type, aliasClass) => (lists.has(aliasClass) ? { ...type, element: WIDE } : type);
  const retyping = lists.size > 0 ? new Retyping(analyses.aliases(), widen) : undefined;
  retyping?.apply(analyses);
  for (const holder of holders) Object.assign(holder, 'body' in holder ? { result: WIDE } : { type: WIDE });
  const cold = new Conversions(ranges, retyping, false, false);
  const warm = new Conversions(ranges, retyping, true, false);
  const hot = new Conversions(ranges, retyping, true, analyses.isShort);
  const declaration = (node: Declare) => ({ ...node, value: cold.as(node.variable.type, node.value) });
  program.globals = program.globals.map((node) => declaration({ ...node, value: cold.rewrite(node.value) }));
  for (const func of analyses.functions) {
    const { assigned, hasInt64 } = analyses.usage(func);
    const hasHotCode = heat.hasHotCode(func);
    if (!retyping && !(hasInt64 && (hasHotCode || holders.size > 0))) continue;
    const body = heat.mapExpressions(func, (root, isHot) => (isHot ? hot : hasHotCode ? warm : cold).rewrite(root));
    func.body = mapStatements(body, (node) => {
      if (node.kind === 'return' && node.value) return { ...node, value: cold.as(func.result, node.value) };
      return node.kind === 'declare' ? declaration(node) : node;
    });
    // A recursive function's variables cannot share one cell.
    for (const variable of assigned)
      if (holders.has(variable) && (variable.storage === 'global' || !recursive.has(func))) keepInCell(variable, func);
  }
}

/** A bigint in a variable that changes would be boxed. A parameter is first moved to a local. */
function keepInCell(variable: Variable, func: Func): void {
  if (variable.storage === 'temporary') return;
  if (variable.storage === 'parameter') {
    const given = { ...variable };
    func.parameters = func.parameters.map((parameter) => (parameter === variable ? given : parameter));
    func.body = [b.declare(variable, b.read(given), func.at), ...func.body];
    variable.storage = 'local';
  }
  variable.home = 'cell';
}
