import type { CheckContext } from '../../../semantics/context.js';
import { alwaysReturns, closingOf, warnOfMissingReturn } from '../../../semantics/flow.js';
import type * as ast from '../ast.js';
import { describeSymbol } from '../symbols.js';
import { declareFunction, declareVariable } from './declarations.js';
import { Names } from './names.js';
import { flowOf, statement } from './statements.js';

/** Every top-level name is declared before any body is checked, so their order does not matter. */
export function check({ declarations, main }: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  const names = new Names(context);
  for (const node of declarations) {
    if (node.kind === 'Function') declareFunction(names, node);
    else statement(names, node);
  }
  const functions = declarations.filter((node) => node.kind === 'Function');
  for (const node of functions) body(names, node, node.body);
  if (main) body(names, undefined, main);
  // Every function has a result, but one that never returns any, and is never asked for it, serves as a procedure.
  for (const { name, body: block } of functions) {
    const hasResult = names.returning.has(name.symbol) || names.valued.has(name.symbol);
    if (hasResult && !alwaysReturns(block.statements, flowOf))
      warnOfMissingReturn(context.report, name, closingOf(block), '0');
  }
  for (const call of names.dropped) {
    const { symbol } = call.callee;
    if (symbol && names.returning.has(symbol)) context.slips?.drops(call, symbol);
  }
}

/** Parameters are in the scope of the body's outermost variables. */
function body(names: Names, func: ast.FunctionDeclaration | undefined, block: ast.Block): void {
  names.owner = func?.name.symbol;
  names.context.slips?.enter(names.owner);
  names.inFunction(func ?? block, () => {
    for (const parameter of func?.parameters ?? []) declareVariable(names, parameter);
    for (const item of block.statements) statement(names, item);
  });
  if (func)
    names.context.slips?.logic.function(
      func,
      func.parameters.flatMap(({ name }) => name.symbol ?? []),
    );
}
