import { mayWrite } from '../../../ir/inert.js';
import type { Call, Expression, Func, Variable } from '../../../ir/nodes.js';
import { indicesOf, inputsOf, isPlace, rootOf } from '../../../ir/places.js';
import { mapDeep, renamer } from '../../../ir/traverse.js';
import { isAggregate } from '../../../ir/types.js';
import type { Survey } from '../../analysis/survey.js';

/** Writes the call of a function that only gives a list in its object, or in a global, as a copy of that, which may be lent. */
export function openGetters(survey: Survey): void {
  const getters = new Map<Func, Expression>();
  for (const func of survey.program.passesByValue ? survey.functions : []) {
    const copy = copyGivenBy(func);
    if (copy) getters.set(func, copy);
  }
  if (getters.size === 0) return;
  const rewrite = (node: Expression) => {
    const copy = node.kind === 'call' && getters.get(node.func);
    return copy ? opened(node, copy) : withoutCopy(node);
  };
  for (const func of survey.functions) {
    const { callees } = survey.usage(func);
    if ([...callees].some((callee) => getters.has(callee))) func.body = mapDeep(func.body, rewrite);
  }
}

/** Of a list's copy, only the length or one scalar may be wanted. */
export function withoutCopy(node: Expression): Expression {
  if (node.kind === 'length' && node.operand.kind === 'copy') return { ...node, operand: node.operand.operand };
  if (node.kind !== 'element' || node.array.kind !== 'copy' || isAggregate(node.type)) return node;
  return mayWrite(node.index) ? node : { ...node, array: node.array.operand };
}

/** Its one parameter, if it has one, is the place's one index, so that everything is evaluated in the call's order. */
function copyGivenBy({ body: [first], parameters, receiver }: Func): Expression | undefined {
  const copy = first?.kind === 'return' ? first.value : undefined;
  if (copy?.kind !== 'copy' || copy.type.kind !== 'list' || !isPlace(copy.operand)) return undefined;
  const [root, indices] = [rootOf(copy.operand), indicesOf(copy.operand)];
  const isParameter = (index: Expression) => index.kind === 'read' && index.variable === parameters[0];
  const fits = indices.length === parameters.length && indices.length <= 1 && indices.every(isParameter);
  return fits && (receiver ? root === receiver : root?.storage === 'global') ? copy : undefined;
}

function opened(call: Call, copy: Expression): Expression {
  if (call.operands.some(mayWrite)) return call;
  const values = new Map<Variable, Expression | undefined>(
    inputsOf(call.func).map((input, n) => [input, call.operands[n]]),
  );
  return renamer((variable) => values.get(variable))(copy);
}
