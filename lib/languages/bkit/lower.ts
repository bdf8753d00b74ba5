// A checked BKIT program as IR.
import { $decimalToF32 } from '../../../runtime-js/parse.js';
import { completes } from '../../ir/analysis/control.js';
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import * as t from '../../ir/types.js';
import { checked, unlowerable } from '../../syntax/node.js';
import type * as ast from './ast.js';
import { BINARY } from './operators.js';
import type { BkitSymbol } from './symbols.js';
import { resolve, type Type } from './types.js';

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
  private readonly variables = new Map<BkitSymbol | undefined, ir.Variable>();
  private readonly functions = new Map<BkitSymbol | undefined, ir.Func>();
  private readonly mayLackResult = new Set<ir.Func>();

  program(program: ast.Program): ir.Program {
    const globals = this.declarations(program.variables, 'global');
    const functions = program.functions.map((node) => this.signature(node));
    for (const node of program.functions) this.body(node);
    const exports = functions.map((func) => ({ kind: 'function', func }) as const);
    const main = program.functions.find(({ name }) => name.name === 'main');
    const entry = main && this.entry(main);
    if (entry && !functions.includes(entry)) functions.push(entry);
    return { records: [], globals, functions, setup: b.procedure('setup', []), start: entry && start(entry), exports };
  }

  private signature({ name, parameters }: ast.FunctionDeclaration): ir.Func {
    const variables = parameters.map((parameter) => this.variable(parameter.name, 'parameter'));
    const func = { name: name.name, parameters: variables, result: typeOf(name), body: [], at: name.start };
    this.functions.set(name.symbol, func);
    return func;
  }

  private body({ name, body, end }: ast.FunctionDeclaration): void {
    const func = checked(this.functions.get(name.symbol));
    const at = end - 'EndBody.'.length;
    func.body = this.block(body);
    if (func.result.kind === 'void' || !completes(func.body)) return;
    func.body = [...func.body, b.evaluate(b.intrinsic('missingResult', [b.string(name.name)], at), at)];
    this.mayLackResult.add(func);
  }

  /** The program ignores the result of `main`, but other callers need it. If it can lack one, the program runs a copy. */
  private entry({ name, parameters, body, end }: ast.FunctionDeclaration): ir.Func {
    const main = checked(this.functions.get(name.symbol));
    if (!this.mayLackResult.has(main)) return main;
    const variables = parameters.map((parameter) => this.variable(parameter.name, 'parameter'));
    const ending = b.returns(b.zero(main.result, end), end - 1);
    return { ...main, name: 'mainAtStart', parameters: variables, body: [...this.block(body), ending] };
  }

  private variable(name: ast.Name, storage: ir.Variable['storage']): ir.Variable {
    const variable = b.variable(name.name, typeOf(name), storage);
    this.variables.set(name.symbol, variable);
    return variable;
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
      case 'If': {
        const arms = node.arms.map((arm) => ({
          condition: this.expression(arm.condition),
          body: this.block(arm.body),
          at: arm.start,
        }));
        return b.branch(arms, node.otherwise ? this.block(node.otherwise) : [], at);
      }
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
      case 'Return': {
        const value = node.value && this.expression(node.value);
        return value?.type.kind === 'void' ? [b.evaluate(value, at), b.returns(undefined, at)] : b.returns(value, at);
      }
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
        return binary(node, this.expression(node.left), this.expression(node.right));
      case 'Invalid':
        return unlowerable(node);
    }
  }

  private place(node: ast.Name | ast.Index): ir.Place {
    if (node.kind === 'Name') return b.read(checked(this.variables.get(node.symbol)));
    const subscripts = node.indices.map((index) => ({ index: this.expression(index), at: index.start }));
    return b.element(this.expression(node.array), subscripts);
  }

  private call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const operands = items.map((item) => this.expression(item));
    const builtIn = callee.symbol?.kind === 'function' ? callee.symbol.builtIn : undefined;
    if (builtIn === undefined) return b.call(checked(this.functions.get(callee.symbol)), operands, start);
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

function start(main: ir.Func): ir.Func {
  const zeros = main.parameters.map(({ type }) => b.zero(type, main.at));
  return b.procedure('start', [b.evaluate(b.call(main, zeros, main.at), main.at)], main.at);
}

function binary(node: ast.BinaryExpression, left: ir.Expression, right: ir.Expression): ir.Expression {
  const info = BINARY[node.operator];
  if (info.group === 'arithmetic') return b.arithmetic(info.means, left, right, node.operatorStart);
  return info.group === 'comparison' ? b.compare(info.means, left, right) : b.logical(info.means, left, right);
}
