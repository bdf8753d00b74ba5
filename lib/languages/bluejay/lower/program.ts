// A checked Bluejay program as IR: its globals, its functions, and the implicit variables of each.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { contains } from '../../../ir/traverse.js';
import { Bindings } from '../../../lowering/bindings.js';
import { endWithZero, programOf } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { ExpressionLowering, TYPES } from './expressions.js';
import { Implicits } from './implicits.js';
import { StatementLowering } from './statements.js';

export function lower(program: ast.Program): ir.Program {
  return new Lowering().program(program);
}

class Lowering {
  private readonly bindings = new Bindings();
  private readonly implicits = new Implicits(this.bindings);

  program(program: ast.Program): ir.Program {
    const functions = program.functions.map((node) => this.signature(node));
    const { globals, setup } = this.variables(program.variables);
    for (const node of program.functions) this.body(node);
    const statements = new StatementLowering(new ExpressionLowering(this.bindings), 'top level').block(
      program.statements,
    );
    const start = b.procedure('start', statements, program.statements[0]?.start);
    return this.implicits.finish(programOf(globals, functions, start, setup));
  }

  private signature({ name, parameters, result }: ast.FunctionDeclaration): ir.Func {
    const variables = parameters.map(({ name, type }) =>
      this.bindings.addVariable(name, TYPES[type.name], 'parameter'),
    );
    return this.bindings.addFunction(name, variables, TYPES[result.name]);
  }

  /** A global is zero until its initialiser has run, which only a function called by an earlier one can notice. */
  private variables(nodes: readonly ast.VariableDeclaration[]): { globals: ir.Declare[]; setup: ir.Func } {
    const lowering = new ExpressionLowering(this.bindings);
    const globals: ir.Declare[] = [];
    const steps: ir.Statement[] = [];
    let called = false;
    for (const { keyword, name, type, initialiser, start } of nodes) {
      if (keyword === 'implicit') {
        this.implicits.declare(checked(name.symbol), initialiser);
        continue;
      }
      const value = lowering.value(initialiser);
      const variable = this.bindings.addVariable(name, TYPES[type.name], 'global');
      const direct = value.kind === 'constant' && !called;
      globals.push(b.declare(variable, direct ? value : b.zero(variable.type, start), start));
      if (!direct) steps.push(b.set(variable, value, start));
      called ||= contains(value, ({ kind }) => kind === 'call');
    }
    return { globals, setup: b.procedure('setup', steps) };
  }

  private body(node: ast.FunctionDeclaration): void {
    const func = this.bindings.func(node.name);
    const lowering = new ExpressionLowering(this.bindings);
    const locals = node.variables.map(({ name, type, initialiser, start }) =>
      b.declare(this.bindings.addVariable(name, TYPES[type.name], 'local'), lowering.value(initialiser), start),
    );
    const statements = new StatementLowering(lowering, 'function').block(node.statements);
    const body = [...this.implicits.prologue(node, lowering), ...locals, ...statements];
    func.body = endWithZero(body, func.result, node.end - 1);
  }
}
