import type { Span } from '../../source/span.js';
import type { Binary, Invalid } from '../../syntax/node.js';
import type { BinaryOperator, UnaryOperator } from './operators.js';
import type { BkitSymbol } from './symbols.js';
import type { Type } from './types.js';

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Program extends Node<'Program'> {
  readonly variables: readonly VariableDeclaration[];
  readonly functions: readonly FunctionDeclaration[];
}

/** One variable of a `Var`, or a parameter. */
export interface VariableDeclaration extends Node<'Variable'> {
  readonly name: Name;
  readonly dimensions: readonly IntLiteral[];
  readonly initialiser: Literal | undefined;
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly name: Name;
  readonly parameters: readonly VariableDeclaration[];
  readonly body: Block;
}

export interface Block extends Node<'Block'> {
  readonly variables: readonly VariableDeclaration[];
  readonly statements: readonly Statement[];
}

export interface Assign extends Node<'Assign'> {
  readonly target: Name | Index;
  readonly value: Expression;
}

export interface Arm extends Node<'Arm'> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface If extends Node<'If'> {
  readonly arms: readonly Arm[];
  readonly otherwise: Block | undefined;
}

export interface ForHead extends Node<'ForHead'> {
  readonly counter: Name;
  readonly initial: Expression;
  readonly condition: Expression;
  readonly step: Expression;
}

export interface For extends Node<'For'> {
  readonly head: ForHead | Invalid;
  readonly body: Block;
}

export interface While extends Node<'While'> {
  readonly condition: Expression;
  readonly body: Block;
}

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

export interface Name extends Node<'Name'> {
  readonly name: string;
  /** From the checker. */
  symbol: BkitSymbol | undefined;
}

export interface Call extends Node<'Call'> {
  readonly callee: Name;
  readonly arguments: readonly Expression[];
}

export interface Index extends Node<'Index'> {
  readonly array: Expression;
  readonly indices: readonly Expression[];
}

export interface Unary extends Node<'Unary'> {
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface IntLiteral extends Node<'Int'> {
  readonly text: string;
}

export interface FloatLiteral extends Node<'Float'> {
  readonly text: string;
}

export interface BoolLiteral extends Node<'Bool'> {
  readonly value: boolean;
}

export interface StringLiteral extends Node<'String'> {
  /** As written, with its quotes. */
  readonly text: string;
  readonly value: string;
}

export interface ArrayLiteral extends Node<'Array'> {
  readonly items: readonly Literal[];
  /** From the checker. Only its uses can tell the element type of `{}`. */
  type: Type | undefined;
}

export interface BinaryExpression extends Binary<BinaryOperator, Expression> {}

export type Literal = IntLiteral | FloatLiteral | BoolLiteral | StringLiteral | ArrayLiteral;
export type Expression = Name | Call | Index | Unary | BinaryExpression | Literal | Invalid;
