import type * as common from '../../syntax/node.js';
import type { Node } from '../../syntax/node.js';
import type { BinaryOperator, UnaryOperator } from './operators.js';
import type { BkitSymbol } from './symbols.js';
import type { Type } from './types.js';

export interface Program extends Node<'Program'> {
  readonly variables: readonly VariableDeclaration[];
  readonly functions: readonly FunctionDeclaration[];
}

/** One variable of a `Var`, or a parameter. */
export interface VariableDeclaration extends Node<'Variable'> {
  readonly name: Name;
  readonly dimensions: readonly common.IntLiteral[];
  readonly initialiser: Literal | undefined;
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly name: Name;
  readonly parameters: readonly VariableDeclaration[];
  readonly body: Block;
}

export interface Block extends common.Block<Statement> {
  readonly variables: readonly VariableDeclaration[];
}

export interface Assign extends Node<'Assign'> {
  readonly target: Name | Index;
  readonly value: Expression;
}

export type Arm = common.Arm<Expression, Block>;

export type If = common.If<Expression, Block>;

export interface ForHead extends Node<'ForHead'> {
  readonly counter: Name;
  readonly initial: Expression;
  readonly condition: Expression;
  readonly step: Expression;
}

export type For = common.For<ForHead, Block>;

export type While = common.While<Expression, Block>;

export interface DoWhile extends Node<'DoWhile'> {
  readonly body: Block;
  readonly condition: Expression;
}

export interface Return extends Node<'Return'> {
  readonly value: Expression | undefined;
}

export interface CallStatement extends Node<'CallStatement'> {
  readonly call: Call;
}

export type Statement = Assign | If | For | While | DoWhile | Node<'Break'> | Node<'Continue'> | Return | CallStatement;

export type Name = common.Name<BkitSymbol>;

export type Call = common.Call<Name, Expression>;

export interface Index extends Node<'Index'> {
  readonly array: Expression;
  readonly indices: readonly Expression[];
}

export type Unary = common.Unary<UnaryOperator, Expression>;

export interface StringLiteral extends common.StringLiteral {
  /** As written, with its quotes. */
  readonly text: string;
}

export interface ArrayLiteral extends Node<'Array'> {
  readonly items: readonly Literal[];
  /** From the checker. Only its uses can tell the element type of `{}`. */
  type: Type | undefined;
}

export type BinaryExpression = common.Binary<BinaryOperator, Expression>;

export type Literal = common.IntLiteral | common.FloatLiteral | common.BoolLiteral | StringLiteral | ArrayLiteral;
export type Expression = Name | Call | Index | Unary | BinaryExpression | Literal;
