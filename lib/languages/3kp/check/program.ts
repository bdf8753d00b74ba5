import type { CheckContext } from '../../../semantics/context.js';
import type { Span } from '../../../source/span.js';
import type * as ast from '../ast.js';
import { describeSymbol } from '../symbols.js';
import { declareFunction, declareVariable } from './declarations.js';
import { Names } from './names.js';
import { statement } from './statements.js';

/** Every top-level name is declared before any body is checked, so their order does not matter. */
export function check({ declarations, main }: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  const names = new Names(context);
  for (const node of declarations) {
    if (node.kind === 'Function') declareFunction(names, node);
    else statement(names, node);
  }
  for (const node of declarations) if (node.kind === 'Function') body(names, node, node.parameters, node.body);
  if (main) body(names, main, [], main);
}

/** Parameters are in the scope of the body's outermost variables. */
function body(names: Names, whole: Span, parameters: readonly ast.Variable[], { statements }: ast.Block): void {
  names.inFunction(whole, () => {
    for (const parameter of parameters) declareVariable(names, parameter);
    for (const item of statements) statement(names, item);
  });
}
