import { checkInteger } from '../../../semantics/integers.js';
import { matchParameters } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import type { VariableSymbol } from '../symbols.js';
import type { Names } from './names.js';

export function expression(names: Names, node: ast.Expression, negated = false): void {
  switch (node.kind) {
    case 'Int':
      checkInteger(names.report, node, 32, negated);
      break;
    case 'Name':
      names.read(node, 'int');
      break;
    case 'Call':
      call(names, node);
      break;
    case 'Get':
    case 'Length':
      names.read(node.array, 'int[]');
      if (node.kind === 'Get') {
        expression(names, node.index);
        names.context.slips?.logic.indexes(node, node.array, node.index);
      } else names.context.slips?.logic.measures(node, node.array);
      break;
    case 'Unary':
      expression(names, node.operand, node.operator === '-');
      break;
    case 'Binary':
      expression(names, node.left);
      expression(names, node.right);
  }
}

function call(names: Names, node: ast.Call): void {
  const parameters = matchParameters(names.report, node, names.callee(node.callee));
  for (const [n, item] of node.arguments.entries()) argument(names, item, parameters[n]);
}

/** The parameter's type says which namespace a bare name is from. */
function argument(names: Names, node: ast.Argument, parameter: VariableSymbol | undefined): void {
  if (node.kind === 'Name') {
    if (parameter) names.read(node, parameter.type);
    else names.readEither(node);
    return;
  }
  const isArray = node.kind === 'WholeArray';
  if (isArray) names.read(node.array, 'int[]');
  else expression(names, node);
  if (!parameter || isArray === (parameter.type === 'int[]')) return;
  const [wanted, found] = isArray ? ['an int', 'an array'] : ['an array', 'an int'];
  const name = quote(parameter.name);
  names.report.error('type-mismatch', node, `the parameter ${name} is ${wanted}, but this is ${found}`, {
    notes: [declaredHere(parameter)],
  });
}
