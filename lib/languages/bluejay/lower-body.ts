// Bluejay's statements and expressions as IR.
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import { BOOL, I32, STRING, VOID } from '../../ir/types.js';
import { checked, unlowerable } from '../../syntax/node.js';
import type * as ast from './ast.js';
import { isNegation, literalValue } from './literals.js';
import type { FunctionSymbol, VariableSymbol } from './symbols.js';

export const TYPES = { int: I32, string: STRING, void: VOID, error: VOID };

const ARITHMETIC = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
} as const;

/** What a body can refer to besides its own variables. */
export interface Outside {
  readonly globals: ReadonlyMap<VariableSymbol, ir.Variable>;
  readonly functions: ReadonlyMap<FunctionSymbol, ir.Func>;
}

/** Lowers the code of one function, or of the top level. */
export class BodyLowering {
  /** The parameters, locals and implicit variables met so far. */
  readonly locals = new Map<VariableSymbol, ir.Variable>();

  constructor(
    private readonly outside: Outside,
    private readonly place: 'top level' | 'function',
  ) {}

  variable(symbol: VariableSymbol): ir.Variable {
    if (symbol.storage === 'global') return checked(this.outside.globals.get(symbol));
    const variable = this.locals.get(symbol) ?? b.variable(symbol.name, TYPES[symbol.type]);
    this.locals.set(symbol, variable);
    return variable;
  }

  block(statements: readonly ast.Statement[]): ir.Statement[] {
    return statements.flatMap((node) => this.statement(node));
  }

  private statement(node: ast.Statement): ir.Statement | ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return b.set(this.variable(checked(node.target.symbol)), this.value(node.value), at);
      case 'If':
        return b.branch(
          node.arms.map(({ condition, body, start }) => ({
            condition: this.condition(condition),
            body: this.block(body),
            at: start,
          })),
          this.block(node.otherwise),
          at,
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
    if (this.place === 'top level') return b.evaluate(b.intrinsic('exit', [checked(value)], at), at);
    return value?.type.kind === 'void' ? [b.evaluate(value, at), b.returns(undefined, at)] : b.returns(value, at);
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
        return b.number(I32, literalValue(node));
      case 'String':
        return b.string(node.value);
      case 'Name':
        return b.read(this.variable(checked(node.symbol)));
      case 'Call':
        return this.call(node);
      case 'Not':
        return b.not(this.condition(node.operand));
      case 'Binary':
        return this.binary(node);
      case 'Invalid':
        return unlowerable(node);
    }
  }

  private binary(node: ast.BinaryExpression): ir.Expression {
    const { operator, left, right } = node;
    switch (operator) {
      case '&&':
      case '||':
        return b.logical(operator, this.condition(left), this.condition(right));
      case '==':
      case '<>':
      case '<':
      case '<=':
      case '>':
      case '>=':
        return b.compare(operator === '<>' ? '!=' : operator, this.value(left), this.value(right));
      default:
        if (isNegation(node)) return b.negate(this.value(right));
        return b.arithmetic(ARITHMETIC[operator], this.value(left), this.value(right), node.operatorStart);
    }
  }

  private call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const symbol = checked(callee.symbol);
    const operands = items.map((item) => this.value(item));
    if (symbol.intrinsic) return b.intrinsic(symbol.intrinsic, operands, start);
    return b.call(checked(this.outside.functions.get(symbol)), operands, start);
  }
}
