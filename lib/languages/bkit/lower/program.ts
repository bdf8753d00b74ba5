// A checked BKIT program as IR.

import { $decimalToF32 } from '../../../../runtime-js/values/parse.js';
import * as b from '../../../ir/build.js';
import { completes } from '../../../ir/control.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { Bindings } from '../../../lowering/bindings.js';
import { operation } from '../../../lowering/operators.js';
import { lowerIf, lowerReturn, programOf } from '../../../lowering/statements.js';
import { checked, unlowerable } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { BINARY } from '../operators.js';
import { resolve, type Type } from '../types.js';
import { Main } from './main.js';

/** A type that nothing settled is int. */
const SCALARS = {
  int: t.I32,
  float: t.F32,
  bool: t.BOOL,
  string: t.STRING,
  void: t.VOID,
  unknown: t.I32,
  error: t.VOID,
};

export function lower(program: ast.Program): ir.Program {
  return new Lowering().program(program);
}

function lowerType(type: Type): t.Type {
  const known = resolve(type);
  return known.kind === 'array' ? t.arrayOf(lowerType(known.element), known.dimensions) : SCALARS[known.kind];
}

/** A variable's type, or a function's result. */
function typeOf(name: ast.Name): t.Type {
  const symbol = checked(name.symbol);
  return lowerType(symbol.kind === 'variable' ? symbol.type : symbol.result);
}

class Lowering {
  private readonly bindings = new Bindings();
  private main: Main | undefined;

  program(program: ast.Program): ir.Program {
    const globals = this.declarations(program.variables, 'global');
    const functions = program.functions.map((node) => this.signature(node));
    const main = functions.find(({ name }) => name === 'main');
    this.main = main && new Main(main, globals);
    for (const { name, body } of program.functions) this.bindings.func(name).body = this.block(body);
    for (const { name, end } of program.functions) this.finish(this.bindings.func(name), end - 'EndBody.'.length);
    return programOf(globals, functions, this.main?.start());
  }

  private signature({ name, parameters }: ast.FunctionDeclaration): ir.Func {
    const variables = parameters.map((parameter) => this.variable(parameter.name, 'parameter'));
    return this.bindings.addFunction(name, variables, typeOf(name));
  }

  /** A function that reaches its end without its result fails there. */
  private finish(func: ir.Func, at: number): void {
    if (func.result.kind === 'void' || !completes(func.body)) return;
    const failure = b.evaluate(b.intrinsic('missingResult', [b.string(func.name)], at), at);
    func.body = func.body.concat(func === this.main?.func ? this.main.ending(failure) : failure);
  }

  private variable(name: ast.Name, storage: ir.Variable['storage']): ir.Variable {
    return this.bindings.addVariable(name, typeOf(name), storage);
  }

  private declarations(nodes: readonly ast.VariableDeclaration[], storage: 'global' | 'local'): ir.Declare[] {
    return nodes.flatMap(({ name, initialiser, start }) => {
      if (name.symbol?.kind === 'variable' && name.symbol.leftOut) return [];
      const variable = this.variable(name, storage);
      return b.declare(variable, initialiser ? this.expression(initialiser) : b.zero(variable.type, start), start);
    });
  }

  private block({ variables, statements }: ast.Block): ir.Statement[] {
    const declarations: ir.Statement[] = this.declarations(variables, 'local');
    return declarations.concat(statements.flatMap((node) => this.statement(node)));
  }

  private statement(node: ast.Statement): ir.Statement | ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return b.evaluate(b.assign(this.place(node.target), this.expression(node.value)), at);
      case 'If':
        return lowerIf(
          node,
          (test) => this.expression(test),
          (body) => this.block(body),
        );
      case 'For':
        return node.head.kind === 'Invalid' ? unlowerable(node.head) : this.forLoop(node.head, node.body, at);
      case 'While':
        return b.loop({ before: this.expression(node.condition), body: this.block(node.body) }, at);
      case 'DoWhile':
        return b.loop({ body: this.block(node.body), after: this.expression(node.condition) }, at);
      case 'Break':
        return b.jump('break', at);
      case 'Continue':
        return b.jump('continue', at);
      case 'Return':
        return lowerReturn(node.value && this.expression(node.value), at);
      case 'CallStatement':
        return b.evaluate(this.call(node.call), at);
    }
  }

  private forLoop(head: ast.ForHead, body: ast.Block, at: number): ir.Statement[] {
    const counter = this.place(head.counter);
    const step = this.expression(head.step);
    // The step is evaluated before the counter is read, which shows when it calls a function that changes the counter.
    const sum =
      step.kind === 'constant' ? b.arithmetic('add', counter, step, at) : b.arithmetic('add', step, counter, at);
    return [
      b.evaluate(b.assign(counter, this.expression(head.initial)), at),
      b.loop({ before: this.expression(head.condition), body: this.block(body), step: b.assign(counter, sum) }, at),
    ];
  }

  private expression(node: ast.Expression): ir.Expression {
    switch (node.kind) {
      case 'Int':
        return b.number(t.I32, Number(node.text));
      case 'Float':
        return b.number(t.F32, $decimalToF32(node.text));
      case 'Bool':
        return b.bool(node.value);
      case 'String':
        return b.string(node.value);
      case 'Array':
        return this.arrayLiteral(node);
      case 'Name':
      case 'Index':
        return this.place(node);
      case 'Call':
        return this.call(node);
      case 'Unary':
        return (node.operator === '!' ? b.not : b.negate)(this.expression(node.operand));
      case 'Binary':
        return operation(
          BINARY[node.operator].means,
          this.expression(node.left),
          this.expression(node.right),
          node.operatorStart,
        );
      case 'Invalid':
        return unlowerable(node);
    }
  }

  private place(node: ast.Name | ast.Index): ir.Place {
    if (node.kind === 'Name') return b.read(this.bindings.variable(node));
    const subscripts = node.indices.map((index) => ({ index: this.expression(index), at: index.start }));
    return b.element(this.expression(node.array), subscripts);
  }

  private call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const operands = items.map((item) => this.expression(item));
    const builtIn = callee.symbol?.kind === 'function' ? callee.symbol.builtIn : undefined;
    if (builtIn === undefined) {
      const func = this.bindings.func(callee);
      return func === this.main?.func ? this.main.call(operands, start) : b.call(func, operands, start);
    }
    if (builtIn === 'convert') return b.convert(checked(operands[0]), typeOf(callee));
    return b.intrinsic(builtIn, builtIn === 'printLine' && operands.length === 0 ? [b.string('')] : operands, start);
  }

  private arrayLiteral(literal: ast.ArrayLiteral): ir.Expression {
    const leaves = (node: ast.Literal): ir.Expression | ir.Expression[] =>
      node.kind === 'Array' ? node.items.flatMap(leaves) : this.expression(node);
    const type = lowerType(checked(literal.type));
    return b.construct(type, literal.items.flatMap(leaves));
  }
}
