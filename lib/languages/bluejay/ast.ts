import type * as common from '../../syntax/node.js';
import type { Node } from '../../syntax/node.js';
import type { BinaryOperator } from './operators.js';
import type { FunctionSymbol, Type, VariableSymbol } from './symbols.js';

export interface Program extends Node<'Program'> {
  readonly variables: readonly VariableDeclaration[];
  readonly functions: readonly FunctionDeclaration[];
  readonly statements: readonly Statement[];
}

export interface VariableDeclaration extends Node<'Variable'> {
  readonly keyword: 'var' | 'implicit';
  readonly name: Name;
  readonly type: TypeName;
  readonly initialiser: Expression;
}

export interface Parameter extends Node<'Parameter'> {
  readonly name: Name;
  readonly type: TypeName;
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly name: FunctionName;
  readonly result: TypeName;
  readonly parameters: readonly Parameter[];
  readonly variables: readonly VariableDeclaration[];
  readonly statements: readonly Statement[];
}

export interface TypeName extends Node<'Type'> {
  readonly name: Type;
}

export interface Assign extends Node<'Assign'> {
  readonly target: Name;
  readonly value: Expression;
}

export type Arm = common.Arm<Expression, readonly Statement[]>;

export type If = common.If<Expression, readonly Statement[]>;

export interface While extends common.While<Expression, readonly Statement[]> {
  /** Runs if the body never does. */
  readonly otherwise: readonly Statement[];
}

export interface Repeat extends Node<'Repeat'> {
  readonly count: Expression;
  readonly body: readonly Statement[];
}

export interface Return extends Node<'Return'> {
  readonly value: Expression | undefined;
}

export type Statement = Assign | If | While | Repeat | Return | Call;

export type Name = common.Name<VariableSymbol>;

export type FunctionName = common.Name<FunctionSymbol, 'FunctionName'>;

export type Call = common.Call<FunctionName, Expression>;

export type Unary = common.Unary<'!', Expression>;

export type BinaryExpression = common.Binary<BinaryOperator, Expression>;

export interface Conditional extends Node<'Conditional'> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export type Expression =
  common.IntLiteral | common.StringLiteral | Name | Call | Unary | BinaryExpression | Conditional;
