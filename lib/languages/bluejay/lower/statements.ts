// Bluejay's statements and expressions as IR.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { BOOL, I32, STRING, VOID } from '../../../ir/types.js';
import type { Bindings } from '../../../lowering/bindings.js';
import { isLogical, operation } from '../../../lowering/operators.js';
import { exit, lowerIf, lowerReturn } from '../../../lowering/statements.js';
import { checked, unlowerable } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { isNegation, literalValue } from '../literals.js';
import type { VariableSymbol } from '../symbols.js';

export const TYPES = { int: I32, string: STRING, void: VOID, error: VOID };

/** Lowers the code of one function, or of the top level. */
export class BodyLowering {
  /** The implicit variables met so far, of which each function has its own. */
  readonly implicits = new Map<VariableSymbol, ir.Variable>();

  constructor(
    private readonly bindings: Bindings,
    private readonly place: 'top level' | 'function',
  ) {}

  variable(name: ast.Name): ir.Variable {
    const symbol = checked(name.symbol);
    return symbol.storage === 'implicit' ? this.implicit(symbol) : this.bindings.variable(name);
  }

  implicit(symbol: VariableSymbol): ir.Variable {
    const variable = this.implicits.get(symbol) ?? b.variable(symbol.name, TYPES[symbol.type]);
    this.implicits.set(symbol, variable);
    return variable;
  }

  block(statements: readonly ast.Statement[]): ir.Statement[] {
    return statements.flatMap((node) => this.statement(node));
  }

  private statement(node: ast.Statement): ir.Statement | ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return b.set(this.variable(node.target), this.value(node.value), at);
      case 'If':
        return lowerIf(
          node,
          (test) => this.condition(test),
          (body) => this.block(body),
        );
      case 'While':
        return this.whileLoop(node);
      case 'Repeat':
        return this.repeatLoop(node);
      case 'Return':
        return this.returnStatement(node.value && this.value(node.value), at);
      case 'Call':
        return b.evaluate(this.call(node), at);
    }
  }

  /** With an `otherwise`, the first test chooses between that and a loop that tests after each round. */
  private whileLoop(node: ast.While): ir.Statement {
    const at = node.start;
    const condition = this.condition(node.condition);
    const body = this.block(node.body);
    if (node.otherwise.length === 0) return b.loop({ before: condition, body }, at);
    return b.branch(
      [{ condition, body: [b.loop({ body, after: condition }, at)], at }],
      this.block(node.otherwise),
      at,
    );
  }

  /** Counts down, so that one variable serves and the count is evaluated once. */
  private repeatLoop({ count, body, start: at }: ast.Repeat): ir.Statement {
    const rounds = b.variable('rounds', I32);
    const declaration = b.declare(rounds, this.value(count), at);
    const before = b.compare('>', b.read(rounds), b.number(I32, 0));
    const step = b.assign(b.read(rounds), b.exactly('subtract', b.read(rounds), b.number(I32, 1)));
    return b.block([declaration, b.loop({ before, body: this.block(body), step }, at)], at);
  }

  private returnStatement(value: ir.Expression | undefined, at: number): ir.Statement | ir.Statement[] {
    return this.place === 'top level' ? exit(checked(value), at) : lowerReturn(value, at);
  }

  /** An expression as Bluejay has it, with 1 and 0 for true and false. */
  value(node: ast.Expression): ir.Expression {
    const value = this.expression(node);
    return value.type.kind === 'bool' ? b.convert(value, I32) : value;
  }

  private condition(node: ast.Expression): ir.Expression {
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
      case 'Invalid':
        return unlowerable(node);
    }
  }

  private binary(node: ast.BinaryExpression): ir.Expression {
    const { operator, left, right } = node;
    if (isLogical(operator)) return b.logical(operator, this.condition(left), this.condition(right));
    if (isNegation(node)) return b.negate(this.value(right));
    return operation(operator === '<>' ? '!=' : operator, this.value(left), this.value(right), node.operatorStart);
  }

  private call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const symbol = checked(callee.symbol);
    const operands = items.map((item) => this.value(item));
    if (symbol.intrinsic) return b.intrinsic(symbol.intrinsic, operands, start);
    return b.call(this.bindings.func(callee), operands, start);
  }
}
