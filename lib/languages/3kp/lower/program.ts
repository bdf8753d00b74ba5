// A checked 3KP program as IR.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { endWithZero, programOf } from '../../../lowering/statements.js';
import type { LowerOptions } from '../../language.js';
import type * as ast from '../ast.js';
import { StatementLowering, TYPES } from './statements.js';

export function lower({ declarations, main }: ast.Program, { hosted = false }: LowerOptions = {}): ir.Program {
  const lowering = new StatementLowering(hosted);
  const { bindings } = lowering.expressions;
  const globals = declarations.flatMap((node) =>
    node.kind === 'Function' ? [] : lowering.declaration(node, 'global'),
  );
  const nodes = declarations.filter((node) => node.kind === 'Function');
  const functions = nodes.map(({ result, name, parameters }) => {
    const variables = parameters.map((parameter) => lowering.variable(parameter, 'parameter'));
    return bindings.addFunction(name, variables, TYPES[result]);
  });
  const start = main && b.procedure('start', lowering.block(main), main.start);
  for (const { name, body } of nodes) {
    const func = bindings.func(name);
    lowering.result = func.result;
    func.body = endWithZero(lowering.block(body), func.result, body.end - 1);
  }
  return programOf(globals, functions, start);
}
