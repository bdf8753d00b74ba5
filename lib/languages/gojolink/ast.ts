import type * as common from '../../syntax/node.js';
import type { Node } from '../../syntax/node.js';
import type { BinaryOperator } from './operators.js';
import type { FunctionSymbol, Type, VariableSymbol } from './symbols.js';

export interface Program extends Node<'Program'> {
  readonly functions: readonly FunctionDeclaration[];
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly name: FunctionName;
  readonly parameters: readonly Parameter[];
  readonly body: Block;
}

export interface Parameter extends Node<'Parameter'> {
  readonly type: Type;
  readonly name: Name;
}

export type Block = common.Block<Statement>;

/** `x = 1`, `int x = 1`, or without a value `int x`. */
export interface Assign extends Node<'Assign'> {
  readonly target: Name;
  readonly value: Expression | undefined;
}

/** `a[3] = [1, 2]`. */
export interface NewArray extends Node<'NewArray'> {
  readonly target: Name;
  readonly size: common.IntLiteral;
  readonly items: readonly Expression[];
}

/** `a.assign(i, v)` or `a::i = v`. */
export interface Store extends Node<'Store'> {
  readonly array: Name;
  readonly index: Expression;
  readonly value: Expression;
}

export interface Input extends Node<'Input'> {
  readonly target: Name;
}

export interface Output extends Node<'Output'> {
  readonly value: Expression | common.StringLiteral;
}

export type Arm = common.Arm<Expression, Block>;

export type If = common.If<Expression, Block>;

export type While = common.While<Expression, Block>;

export interface Return extends Node<'Return'> {
  readonly value: Expression;
}

export type Statement = Assign | NewArray | Store | Input | Output | If | While | Return | Call | Get | Length;

export type Name = common.Name<VariableSymbol>;

export type FunctionName = common.Name<FunctionSymbol, 'FunctionName'>;

/** The argument `a[]`. */
export interface WholeArray extends Node<'WholeArray'> {
  readonly array: Name;
}

export type Argument = Expression | WholeArray;

export type Call = common.Call<FunctionName, Argument>;

export interface Get extends Node<'Get'> {
  readonly array: Name;
  readonly index: Expression;
}

/** `a.length()` or `a::`. */
export interface Length extends Node<'Length'> {
  readonly array: Name;
}

export type Unary = common.Unary<'+' | '-', Expression>;

/** Arithmetic, or a condition. The parser sees to it that each stands only where it may. */
export type BinaryExpression = common.Binary<BinaryOperator, Expression>;

export type Expression = common.IntLiteral | Name | Call | Get | Length | Unary | BinaryExpression;
