import type { BinaryOperator } from '../../syntax/c-operators.js';
import type * as common from '../../syntax/node.js';
import type { Node } from '../../syntax/node.js';
import type { Callee, ClassSymbol, FunctionSymbol, VariableSymbol } from './symbols.js';
import type { Type } from './types.js';

export interface Program extends Node<'Program'> {
  readonly items: readonly Item[];
  /** Each after those that it contains. */
  classes: readonly ClassSymbol[] | undefined;
}

export type Item = Include | ClassDeclaration | FunctionDeclaration | Statement;

export interface Include extends Node<'Include'> {
  /** As written, with its brackets or quotes. */
  readonly header: string;
}

export function isStatement(item: Item): item is Statement {
  return item.kind !== 'Class' && item.kind !== 'Function' && item.kind !== 'Include';
}

export interface ClassDeclaration extends Node<'Class'> {
  readonly name: Identifier;
  readonly members: readonly (VariableDeclaration | FunctionDeclaration)[];
  symbol: ClassSymbol | undefined;
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly role: 'function' | 'method' | 'constructor' | 'destructor';
  readonly result: TypeName | undefined;
  readonly name: Identifier;
  readonly parameters: readonly VariableDeclaration[];
  readonly body: Block;
  symbol: FunctionSymbol | undefined;
}

/** A variable, a parameter or a field. */
export interface VariableDeclaration extends Node<'Variable'> {
  readonly type: TypeName;
  readonly name: Identifier;
  /** The brackets after the name, outermost first. */
  readonly dimensions: readonly Dimension[];
  readonly initialiser: Expression | undefined;
  symbol: VariableSymbol | undefined;
}

export interface TypeName extends Node<'Type'> {
  readonly base: Identifier | TupleTypeName;
  /** Outermost first. One with a length is fixed. */
  readonly dimensions: readonly Dimension[];
}

export interface TupleTypeName extends Node<'TupleType'> {
  readonly members: readonly TypeName[];
}

export interface Dimension extends Node<'Dimension'> {
  readonly length: Expression | undefined;
}

/** A name that is not an expression. */
export interface Identifier extends Node<'Identifier'> {
  readonly name: string;
}

export type Block = common.Block<Statement>;

export type If = common.If<Expression, Block>;

export type Arm = common.Arm<Expression, Block>;

export type While = common.While<Expression, Block>;

export type For = common.For<ForHead, Block>;

export interface ForHead extends Node<'ForHead'> {
  readonly initial: VariableDeclaration | Expression;
  readonly condition: Expression;
  readonly step: Expression;
  /** The counter that `initial` assigns without its having been declared. */
  implicitCounter: VariableSymbol | undefined;
}

export interface Return extends Node<'Return'> {
  readonly value: Expression | undefined;
}

export interface ExpressionStatement extends Node<'ExpressionStatement'> {
  readonly expression: Expression;
}

export type Statement = VariableDeclaration | Block | If | While | For | Node<'Break'> | Return | ExpressionStatement;

export interface ArrayLiteral extends Node<'Array'> {
  readonly items: readonly Expression[];
  type: Type | undefined;
}

export interface TupleLiteral extends Node<'Tuple'> {
  readonly items: readonly Expression[];
}

/** A variable, or `me`. */
export type Name = common.Name<VariableSymbol>;

export interface Index extends Node<'Index'> {
  readonly object: Expression;
  readonly index: Expression;
}

export interface Member extends Node<'Member'> {
  readonly object: Expression;
  readonly member: Identifier;
  /** A field's position, the length of an array or a string, or a string's chars. */
  meaning: number | 'length' | 'chars' | undefined;
}

export interface Call extends Node<'Call'> {
  readonly receiver: Expression | undefined;
  readonly name: Identifier;
  readonly arguments: readonly Expression[];
  callee: Callee | undefined;
}

export type Unary = common.Unary<'-' | '!', Expression>;

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type BinaryExpression = common.Binary<BinaryOperator, Expression>;

export interface Assign extends Node<'Assign'> {
  /** The `+` of `+=`. */
  readonly operator: ArithmeticOperator | undefined;
  readonly operatorStart: number;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Postfix extends Node<'Postfix'> {
  readonly operator: '++' | '--';
  readonly target: Expression;
}

export type Expression =
  | common.ScalarLiteral
  | ArrayLiteral
  | TupleLiteral
  | Name
  | Index
  | Member
  | Call
  | Unary
  | BinaryExpression
  | Assign
  | Postfix;
