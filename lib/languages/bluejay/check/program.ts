import type { CheckContext } from '../../../semantics/context.js';
import { alwaysReturns, warnOfMissingReturn } from '../../../semantics/flow.js';
import { quote, withArticle } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { describeSymbol, type VariableSymbol } from '../symbols.js';
import { expect } from './expressions.js';
import { Names, valueType } from './names.js';
import { block, flowOf } from './statements.js';

export function check(program: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  const names = new Names(context, program);
  for (const node of program.functions) names.declareFunction(node);
  names.enter(program);
  for (const node of program.variables) {
    if (node.keyword === 'var') variable(names, node, 'global');
    else {
      // Every call runs these initialisers.
      context.slips?.enter(program);
      names.amongImplicits(node, () => variable(names, node, 'implicit'));
      context.slips?.enter(undefined);
    }
  }
  names.addAutomaticVariables();
  block(names, program.statements);
  for (const node of program.functions) {
    names.enter(node);
    context.slips?.calls(program);
    for (const parameter of node.parameters) names.declareVariable(parameter, 'local');
    for (const local of node.variables) variable(names, local, 'local');
    block(names, node.statements);
    context.slips?.logic.function(
      node,
      node.parameters.flatMap(({ name }) => name.symbol ?? []),
    );
    const { name, result, statements } = node;
    if (result.name !== 'void' && statements.length > 0 && !alwaysReturns(statements, flowOf)) {
      warnOfMissingReturn(context.report, name, name, result.name === 'int' ? '0' : 'an empty string');
    }
  }
}

function variable(names: Names, node: ast.VariableDeclaration, storage: VariableSymbol['storage']): void {
  const { name, type, initialiser } = node;
  expect(names, initialiser, valueType(type), () => ({ because: `${quote(name.name)} is ${withArticle(type.name)}` }));
  names.declareVariable(node, storage);
}
