import type { Span } from '../../source/span.js';
import type { Binary, Invalid } from '../../syntax/node.js';
import type { TypeName } from './lexer.js';

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Program extends Node<'Program'> {
  readonly name: string;
  readonly declarations: readonly (Declaration | FunctionDeclaration)[];
  /** Missing only after a syntax error. */
  readonly main: Block | undefined;
}

export interface Declaration extends Node<'Declaration'> {
  readonly variables: readonly Variable[];
}

/** One variable of a declaration, or a parameter. */
export interface Variable extends Node<'Variable'> {
  readonly type: TypeName;
  readonly name: Name;
  readonly dimensions: readonly (IntLiteral | Invalid)[];
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly result: TypeName;
  readonly name: Name;
  readonly parameters: readonly Variable[];
  readonly body: Block;
}

/** Statements in braces, or the one statement, or none, that is the body of another. */
export interface Block extends Node<'Block'> {
  readonly statements: readonly Statement[];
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
  readonly counter: Place;
  readonly first: Expression;
  readonly direction: 'to' | 'down to';
  readonly last: Expression;
}

export interface For extends Node<'For'> {
  readonly head: ForHead | Invalid;
  readonly body: Block;
}

export interface While extends Node<'While'> {
  readonly condition: Expression;
  readonly body: Block;
}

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

/** What a name stands for. It points at no node, so the checked tree is still a tree. */
export type NameSymbol = { readonly name: string; readonly declaration: Span | undefined } & (
  | { readonly kind: 'variable'; readonly type: TypeName; readonly dimensions: readonly number[] }
  | { readonly kind: 'function'; readonly arity: number; readonly signature: string }
  | { readonly kind: 'print' }
);

export interface Name extends Node<'Name'> {
  readonly name: string;
  /** From the checker. */
  symbol: NameSymbol | undefined;
}

export interface Index extends Node<'Index'> {
  readonly array: Name;
  readonly indices: readonly Expression[];
}

export type Place = Name | Index;

export interface Call extends Node<'Call'> {
  readonly callee: Name;
  readonly arguments: readonly Expression[];
}

export interface Assign extends Node<'Assign'> {
  readonly target: Place;
  readonly value: Expression;
}

export interface Unary extends Node<'Unary'> {
  readonly operator: '+' | '-';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type BinaryOperator = ArithmeticOperator | '<' | '<=' | '>' | '>=' | '==' | '!=' | '&&' | '||';

export interface BinaryExpression extends Binary<BinaryOperator, Expression> {}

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

export interface IntLiteral extends Node<'Int'> {
  readonly text: string;
}

export interface RealLiteral extends Node<'Real'> {
  readonly text: string;
}

export interface BoolLiteral extends Node<'Bool'> {
  readonly value: boolean;
}

export interface CharLiteral extends Node<'Char'> {
  readonly value: string;
}

export interface StringLiteral extends Node<'String'> {
  readonly value: string;
}

export type Literal = IntLiteral | RealLiteral | BoolLiteral | CharLiteral | StringLiteral;
export type Expression = Place | Call | Assign | Unary | BinaryExpression | In | Group | Literal | Invalid;

/** The expression without the parentheses around it. */
export function ungrouped(node: Expression): Expression {
  return node.kind === 'Group' ? ungrouped(node.inner) : node;
}
