// A checked GojoLink program as IR.
import { endWith } from '../../ir/analysis/control.js';
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import { I32, listOf } from '../../ir/types.js';
import { checked, unlowerable } from '../../syntax/node.js';
import type * as ast from './ast.js';
import { ARITHMETIC, isArithmetic, isLogical } from './operators.js';
import type { FunctionSymbol, VariableSymbol } from './symbols.js';

/** An array is a list, because one variable may be given arrays of different sizes. */
const TYPES = { int: I32, 'int[]': listOf(I32) };
/** Up to this many zeros of padding are written out. */
const SHORT_PADDING = 8;

export function lower(program: ast.Program): ir.Program {
  const known = new Map<FunctionSymbol, ir.Func>();
  const functions = program.functions.map((node) => new FunctionLowering(known).function(node));
  const main = functions.find(({ name }) => name === 'main');
  const exports = functions.map((func) => ({ kind: 'function', func }) as const);
  return {
    records: [],
    globals: [],
    functions,
    setup: b.procedure('setup', []),
    start: main && exitWith(main),
    exports,
  };
}

function exitWith(main: ir.Func): ir.Func {
  const { at } = main;
  return b.procedure('start', [b.evaluate(b.intrinsic('exit', [b.call(main, [], at)], at), at)], at);
}

class FunctionLowering {
  private readonly variables = new Map<VariableSymbol, ir.Variable>();
  /** Declarations for the function's start, of the variables that may be read without having been set. */
  private readonly hoisted: ir.Statement[] = [];

  constructor(private readonly functions: Map<FunctionSymbol, ir.Func>) {}

  function({ name, body }: ast.FunctionDeclaration): ir.Func {
    const symbol = checked(name.symbol);
    const parameters = symbol.parameters.map((parameter) => this.create(parameter, 'parameter'));
    const func: ir.Func = { name: name.name, parameters, result: I32, body: [], at: name.start };
    this.functions.set(symbol, func);
    const statements = this.block(body);
    func.body = endWith(this.hoisted.concat(statements), () => b.returns(b.number(I32, 0), body.end - 1));
    return func;
  }

  private create(symbol: VariableSymbol, storage: 'parameter' | 'local'): ir.Variable {
    const variable = b.variable(symbol.name, TYPES[symbol.type], storage);
    this.variables.set(symbol, variable);
    return variable;
  }

  private block({ statements }: ast.Block): ir.Statement[] {
    return statements.map((node) => this.statement(node));
  }

  private statement(node: ast.Statement): ir.Statement {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return this.set(node.target, node.value ? this.expression(node.value) : b.number(I32, 0), at);
      case 'NewArray':
        return this.set(node.target, this.newArray(node), at);
      case 'Input':
        return this.set(node.target, b.intrinsic('scanI32', [], at), at);
      case 'Store':
        return b.evaluate(b.assign(this.element(node), this.expression(node.value)), at);
      case 'Output':
        return b.evaluate(this.output(node), at);
      case 'If':
        return b.branch(
          node.arms.map((arm) => this.arm(arm)),
          node.otherwise ? this.block(node.otherwise) : [],
          at,
        );
      case 'While':
        return b.loop({ before: this.expression(node.condition), body: this.block(node.body) }, at);
      case 'Return':
        return b.returns(this.expression(node.value), at);
      default:
        return b.evaluate(this.expression(node), at);
    }
  }

  private arm({ condition, body, start }: ast.Arm): ir.Arm {
    return { condition: this.expression(condition), body: this.block(body), at: start };
  }

  /** The first statement that sets a variable declares it, unless the variable is needed beyond that block. */
  private set(target: ast.Name, value: ir.Expression, at: number): ir.Statement {
    const symbol = checked(target.symbol);
    const existing = this.variables.get(symbol);
    if (existing) return b.set(existing, value, at);
    const variable = this.create(symbol, 'local');
    if (!symbol.outlivesHome) return b.declare(variable, value, at);
    this.hoisted.push(b.declare(variable, b.zero(variable.type, at), at));
    return b.set(variable, value, at);
  }

  private newArray({ size, items, start: at }: ast.NewArray): ir.Expression {
    const type = TYPES['int[]'];
    const values = items.map((item) => this.expression(item));
    const zero = b.number(I32, 0);
    const length = Number(size.text);
    const padding = length - values.length;
    if (values.length === 0) return b.allocate(type, b.number(I32, length), zero, at);
    if (padding <= SHORT_PADDING) return b.construct(type, values.concat(new Array(padding).fill(zero)));
    return b.resize(b.construct(type, values), b.number(I32, length), zero, at);
  }

  private output({ value, start }: ast.Output): ir.Expression {
    if (value.kind === 'String') return b.intrinsic('print', [b.string(value.value)], start);
    return b.intrinsic('printInt', [this.expression(value)], start);
  }

  private expression(node: ast.Argument): ir.Expression {
    switch (node.kind) {
      case 'Int':
        return b.number(I32, Number(node.text));
      case 'Name':
        return b.read(checked(this.variables.get(checked(node.symbol))));
      case 'WholeArray':
        return this.expression(node.array);
      case 'Get':
        return this.element(node);
      case 'Length':
        return b.length(this.expression(node.array), I32);
      case 'Call': {
        const operands = node.arguments.map((argument) => this.expression(argument));
        return b.call(checked(this.functions.get(checked(node.callee.symbol))), operands, node.start);
      }
      case 'Signed':
        return node.sign === '-' ? b.negate(this.expression(node.operand)) : this.expression(node.operand);
      case 'Binary':
        return binary(node, this.expression(node.left), this.expression(node.right));
      case 'Invalid':
        return unlowerable(node);
    }
  }

  private element({ array, index }: ast.Get | ast.Store): ir.Element {
    return b.element(this.expression(array), [{ index: this.expression(index), at: index.start }]);
  }
}

function binary(
  { operator, operatorStart }: ast.BinaryExpression,
  left: ir.Expression,
  right: ir.Expression,
): ir.Expression {
  if (isArithmetic(operator)) return b.arithmetic(ARITHMETIC[operator], left, right, operatorStart);
  return isLogical(operator) ? b.logical(operator, left, right) : b.compare(operator, left, right);
}
