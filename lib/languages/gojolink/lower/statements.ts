import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { I32, listOf } from '../../../ir/types.js';
import type { Bindings } from '../../../lowering/bindings.js';
import { endWithZero, lowerIf } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { element, expression } from './expressions.js';

/** An array is a list, because one variable may be given arrays of different sizes. */
const TYPES = { int: I32, 'int[]': listOf(I32) };
/** Up to this many zeros of padding are written out. */
const SHORT_PADDING = 8;

/** Lowers one function. */
export class StatementLowering {
  /** Declarations for the function's start, of the variables that may be read without having been set. */
  private readonly hoisted: ir.Statement[] = [];

  constructor(private readonly bindings: Bindings) {}

  function({ name, parameters, body }: ast.FunctionDeclaration): ir.Func {
    const variables = parameters.map(({ name, type }) => this.bindings.addVariable(name, TYPES[type], 'parameter'));
    const func = this.bindings.addFunction(name, variables, I32);
    const statements = this.block(body);
    func.body = endWithZero(this.hoisted.concat(statements), I32, body.end - 1);
    return func;
  }

  condition(node: ast.Expression): ir.Expression {
    return expression(this.bindings, node);
  }

  block({ statements }: ast.Block): ir.Statement[] {
    return statements.map((node) => this.statement(node));
  }

  private statement(node: ast.Statement): ir.Statement {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return this.set(node.target, node.value ? expression(this.bindings, node.value) : b.number(I32, 0), at);
      case 'NewArray':
        return this.set(node.target, this.newArray(node), at);
      case 'Input':
        return this.set(node.target, b.intrinsic('scanI32', [], at), at);
      case 'Store':
        return b.evaluate(b.assign(element(this.bindings, node), expression(this.bindings, node.value)), at);
      case 'Output':
        return b.evaluate(this.output(node), at);
      case 'If':
        return lowerIf(node, this);
      case 'While':
        return b.loop({ before: this.condition(node.condition), body: this.block(node.body) }, at);
      case 'Return':
        return b.returns(expression(this.bindings, node.value), at);
      default:
        return b.evaluate(expression(this.bindings, node), at);
    }
  }

  /** The first statement that sets a variable declares it, unless the variable is needed beyond that block. */
  private set(target: ast.Name, value: ir.Expression, at: number): ir.Statement {
    if (this.bindings.hasVariable(target)) return b.set(this.bindings.variable(target), value, at);
    const symbol = checked(target.symbol);
    const variable = this.bindings.addVariable(target, TYPES[symbol.type], 'local');
    if (!symbol.outlivesHome) return b.declare(variable, value, at);
    this.hoisted.push(b.declare(variable, b.zero(variable.type, at), at));
    return b.set(variable, value, at);
  }

  private newArray({ size, items, start: at }: ast.NewArray): ir.Expression {
    const type = TYPES['int[]'];
    const values = items.map((item) => expression(this.bindings, item));
    const zero = b.number(I32, 0);
    const length = Number(size.text);
    const padding = length - values.length;
    if (values.length === 0) return b.allocate(type, b.number(I32, length), zero, at);
    if (padding <= SHORT_PADDING) return b.construct(type, values.concat(new Array(padding).fill(zero)));
    return b.resize(b.construct(type, values), b.number(I32, length), zero, at);
  }

  private output({ value, start }: ast.Output): ir.Expression {
    if (value.kind === 'String') return b.intrinsic('print', [b.string(value.value)], start);
    return b.intrinsic('printInt', [expression(this.bindings, value)], start);
  }
}
