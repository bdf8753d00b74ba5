// A checked BKIT program as IR.

import * as b from '../../../ir/build.js';
import { completes } from '../../../ir/control.js';
import type * as ir from '../../../ir/nodes.js';
import { programOf } from '../../../lowering/statements.js';
import type * as ast from '../ast.js';
import { typeOf } from './expressions.js';
import { Main } from './main.js';
import { StatementLowering } from './statements.js';

export function lower(program: ast.Program): ir.Program {
  const lowering = new StatementLowering();
  const { bindings } = lowering.expressions;
  const globals = lowering.declarations(program.variables, 'global');
  const functions = program.functions.map(({ name, parameters }) => {
    const variables = parameters.map(({ name }) => bindings.addVariable(name, typeOf(name), 'parameter'));
    return bindings.addFunction(name, variables, typeOf(name));
  });
  const entry = functions.find(({ name }) => name === 'main');
  const main = entry && new Main(entry, globals);
  lowering.expressions.main = main;
  for (const { name, body } of program.functions) bindings.func(name).body = lowering.block(body);
  for (const { name, end } of program.functions) finish(main, bindings.func(name), end - 'EndBody.'.length);
  return programOf(globals, functions, main?.start());
}

/** A function that reaches its end without its result fails there. */
function finish(main: Main | undefined, func: ir.Func, at: number): void {
  if (func.result.kind === 'void' || !completes(func.body)) return;
  const failure = b.evaluate(b.intrinsic('missingResult', [b.string(func.name)], at), at);
  func.body = func.body.concat(func === main?.func ? main.ending(failure) : failure);
}
