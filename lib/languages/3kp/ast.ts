import type { BinaryOperator } from '../../syntax/c-operators.js';
import type * as common from '../../syntax/node.js';
import type { Node } from '../../syntax/node.js';
import type { TypeName } from './lexer.js';
import type { NameSymbol } from './symbols.js';

export interface Program extends Node<'Program'> {
  readonly name: string;
  readonly declarations: readonly (Declaration | FunctionDeclaration)[];
  /** A module may have none. */
  readonly main: Block | undefined;
}

export interface Declaration extends Node<'Declaration'> {
  readonly variables: readonly Variable[];
}

/** One variable of a declaration, or a parameter. */
export interface Variable extends Node<'Variable'> {
  readonly type: TypeName;
  readonly name: Name;
  readonly dimensions: readonly common.IntLiteral[];
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly result: TypeName;
  readonly name: Name;
  readonly parameters: readonly Variable[];
  readonly body: Block;
}

/** Statements in braces, or the one statement, or none, that is the body of another. */
export type Block = common.Block<Statement>;

export type Arm = common.Arm<Expression, Block>;

export type If = common.If<Expression, Block>;

export interface ForHead extends Node<'ForHead'> {
  readonly counter: Place;
  readonly first: Expression;
  readonly direction: 'to' | 'down to';
  readonly last: Expression;
}

export type For = common.For<ForHead, Block>;

export type While = common.While<Expression, Block>;

export interface Repeat extends Node<'Repeat'> {
  readonly body: Block;
  readonly until: Expression;
}

export interface Switch extends Node<'Switch'> {
  readonly subject: Expression;
  readonly cases: readonly Case[];
}

export interface Case extends Node<'Case'> {
  readonly label: Expression | Range;
  readonly body: Block;
}

export interface Return extends Node<'Return'> {
  readonly value: Expression;
}

export interface Write extends Node<'Write'> {
  readonly values: readonly Expression[];
}

export interface Read extends Node<'Read'> {
  readonly target: Place;
}

export interface ExpressionStatement extends Node<'ExpressionStatement'> {
  readonly expression: Expression;
}

export type Jump = Node<'Break'> | Node<'Continue'>;
export type Compound = Block | If | For | While | Repeat | Switch;
export type Statement = Declaration | Compound | Jump | Return | Write | Read | ExpressionStatement;

export type Name = common.Name<NameSymbol>;

export interface Index extends Node<'Index'> {
  readonly array: Name;
  readonly indices: readonly Expression[];
}

export type Place = Name | Index;

export type Call = common.Call<Name, Expression>;

export interface Assign extends Node<'Assign'> {
  readonly target: Place;
  readonly value: Expression;
}

export type Unary = common.Unary<'+' | '-', Expression>;

export type BinaryExpression = common.Binary<BinaryOperator, Expression>;

export interface Range extends Node<'Range'> {
  readonly low: Expression;
  readonly high: Expression;
}

export interface In extends Node<'In'> {
  readonly subject: Expression;
  readonly range: Range;
}

/** An expression in parentheses. */
export interface Group extends Node<'Group'> {
  readonly inner: Expression;
}

export type Expression = Place | Call | Assign | Unary | BinaryExpression | In | Group | common.ScalarLiteral;

/** The expression without the parentheses around it. */
export function ungrouped(node: Expression): Expression {
  return node.kind === 'Group' ? ungrouped(node.inner) : node;
}
