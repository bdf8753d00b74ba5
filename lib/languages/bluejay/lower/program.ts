// A checked Bluejay program as IR: its globals, its functions, and the implicit variables of each.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { contains } from '../../../ir/traverse.js';
import { I32 } from '../../../ir/types.js';
import { Bindings } from '../../../lowering/bindings.js';
import { endWithZero, programOf } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { VariableSymbol } from '../symbols.js';
import { ExpressionLowering, TYPES } from './expressions.js';
import { StatementLowering } from './statements.js';

export function lower(program: ast.Program): ir.Program {
  return new Lowering().program(program);
}

class Lowering {
  private readonly bindings = new Bindings();
  private readonly implicits = new Map<VariableSymbol, ast.Expression>();
  /** The implicit variables whose initialisers must run even in a function that does not use them. */
  private readonly effectful: VariableSymbol[] = [];

  program(program: ast.Program): ir.Program {
    const functions = program.functions.map((node) => this.signature(node));
    const { globals, setup } = this.variables(program.variables);
    for (const node of program.functions) this.body(node);
    const statements = new StatementLowering(new ExpressionLowering(this.bindings), 'top level').block(
      program.statements,
    );
    const start = b.procedure('start', statements, program.statements[0]?.start);
    return programOf(globals, functions, start, setup);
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
      const symbol = checked(name.symbol);
      const value = lowering.value(initialiser);
      if (keyword === 'implicit') {
        this.implicits.set(symbol, initialiser);
        if (contains(value, mayHaveEffect)) this.effectful.push(symbol);
        continue;
      }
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
    const body = [...this.implicitVariables(node, lowering), ...locals, ...statements];
    func.body = endWithZero(body, func.result, node.end - 1);
  }

  /** Declares the implicit variables that a lowered body needs, in the order of their declarations. */
  private implicitVariables(node: ast.FunctionDeclaration, lowering: ExpressionLowering): ir.Declare[] {
    const replaced = new Set([...node.parameters, ...node.variables].map(({ name }) => name.symbol?.replaces));
    for (const symbol of this.effectful) if (!replaced.has(symbol)) lowering.implicit(symbol);
    const declarations: ir.Declare[] = [];
    // An initialiser may use more of them, which the map's iterator then meets too.
    for (const [symbol, variable] of lowering.implicits) {
      const { automatic, declaration = node } = symbol;
      const value =
        automatic === undefined ? lowering.value(checked(this.implicits.get(symbol))) : b.number(I32, automatic);
      declarations.push(b.declare(variable, value, declaration.start));
    }
    return declarations.sort((first, second) => first.at - second.at);
  }
}

/** A call can do anything, and a division can fail. */
function mayHaveEffect(node: ir.Expression): boolean {
  if (node.kind === 'check') return node.operand.kind !== 'constant' || node.operand.value === 0;
  return node.kind === 'call';
}
