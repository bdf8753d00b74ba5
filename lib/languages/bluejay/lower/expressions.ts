import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { BOOL, I32, STRING, VOID } from '../../../ir/types.js';
import type { Bindings } from '../../../lowering/bindings.js';
import { isLogical, operation } from '../../../lowering/operators.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { isNegation, literalValue } from '../literals.js';
import type { VariableSymbol } from '../symbols.js';

export const TYPES = { int: I32, string: STRING, void: VOID, error: VOID };

/** Lowers the expressions of one function, or of the top level. */
export class ExpressionLowering {
  /** The implicit variables met so far, of which each function has its own. */
  readonly implicits = new Map<VariableSymbol, ir.Variable>();

  constructor(private readonly bindings: Bindings) {}

  variable(name: ast.Name): ir.Variable {
    const symbol = checked(name.symbol);
    return symbol.storage === 'implicit' ? this.implicit(symbol) : this.bindings.variable(name);
  }

  implicit(symbol: VariableSymbol): ir.Variable {
    const { name, type, declaration } = symbol;
    const variable = this.implicits.get(symbol) ?? b.named(name, TYPES[type], 'local', declaration?.start ?? 0);
    this.implicits.set(symbol, variable);
    return variable;
  }

  /** An expression as Bluejay has it, with 1 and 0 for true and false. */
  value(node: ast.Expression): ir.Expression {
    const value = this.expression(node);
    return value.type.kind === 'bool' ? b.convert(value, I32) : value;
  }

  condition(node: ast.Expression): ir.Expression {
    const value = this.expression(node);
    return value.kind === 'constant' ? b.bool(Boolean(value.value)) : b.convert(value, BOOL);
  }

  /** Gives a bool for a comparison or a logical operator, so that a condition needs no detour through an int. */
  private expression(node: ast.Expression): ir.Expression {
    switch (node.kind) {
      case 'Int':
        return b.number(I32, literalValue(node.text));
      case 'String':
        return b.string(node.value);
      case 'Name':
        return b.read(this.variable(node));
      case 'Call':
        return this.call(node);
      case 'Unary':
        return b.not(this.condition(node.operand));
      case 'Binary':
        return this.binary(node);
      case 'Conditional':
        return b.conditional(this.condition(node.condition), this.value(node.whenTrue), this.value(node.whenFalse));
    }
  }

  private binary(node: ast.BinaryExpression): ir.Expression {
    const { operator, left, right } = node;
    if (isLogical(operator)) return b.logical(operator, this.condition(left), this.condition(right));
    if (isNegation(node)) return b.negate(this.value(right));
    return operation(operator === '<>' ? '!=' : operator, this.value(left), this.value(right), node.operatorStart);
  }

  call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const symbol = checked(callee.symbol);
    const operands = items.map((item) => this.value(item));
    if (symbol.intrinsic) return b.intrinsic(symbol.intrinsic, operands, start);
    return b.call(this.bindings.func(callee), operands, start);
  }
}
