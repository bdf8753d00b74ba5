// A checked GojoLink program as IR.

import type * as ir from '../../../ir/nodes.js';
import { Bindings } from '../../../lowering/bindings.js';
import { programOf, startWith } from '../../../lowering/statements.js';
import type * as ast from '../ast.js';
import { StatementLowering } from './statements.js';

export function lower(program: ast.Program): ir.Program {
  const bindings = new Bindings();
  const functions = program.functions.map((node) => new StatementLowering(bindings).function(node));
  const main = functions.find(({ name }) => name === 'main');
  return programOf([], functions, main && startWith(main));
}
