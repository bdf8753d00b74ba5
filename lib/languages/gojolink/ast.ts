// The two revisions of the syntax share these nodes: `a.get(i)` and `(a:i)` are both a `Get`.
import type { Span } from '../../source/span.js';
import type { Binary, Invalid } from '../../syntax/node.js';
import type { BinaryOperator } from './operators.js';
import type { FunctionSymbol, Type, VariableSymbol } from './symbols.js';

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Program extends Node<'Program'> {
  readonly functions: readonly FunctionDeclaration[];
}

export interface FunctionDeclaration extends Node<'Function'> {
  readonly name: FunctionName;
  /** `Invalid` stands for a list with a syntax error. */
  readonly parameters: readonly Parameter[] | Invalid;
  readonly body: Block;
}

export interface Parameter extends Node<'Parameter'> {
  readonly type: Type;
  readonly name: Name;
}

export interface Block extends Node<'Block'> {
  readonly statements: readonly Statement[];
}

/** `x = 1`, `int x = 1`, or without a value `int x`. */
export interface Assign extends Node<'Assign'> {
  readonly target: Name;
  readonly value: Expression | undefined;
}

/** `a[3] = [1, 2]`. */
export interface NewArray extends Node<'NewArray'> {
  readonly target: Name;
  readonly size: IntLiteral;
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
  readonly value: Expression | StringLiteral;
}

export interface Arm extends Node<'Arm'> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface If extends Node<'If'> {
  readonly arms: readonly Arm[];
  readonly otherwise: Block | undefined;
}

export interface While extends Node<'While'> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface Return extends Node<'Return'> {
  readonly value: Expression;
}

export type Statement = Assign | NewArray | Store | Input | Output | If | While | Return | Call | Get | Length;

export interface Name extends Node<'Name'> {
  readonly name: string;
  symbol: VariableSymbol | undefined;
}

export interface FunctionName extends Node<'FunctionName'> {
  readonly name: string;
  symbol: FunctionSymbol | undefined;
}

export interface IntLiteral extends Node<'Int'> {
  readonly text: string;
}

export interface StringLiteral extends Node<'String'> {
  readonly value: string;
}

/** The argument `a[]`. */
export interface WholeArray extends Node<'WholeArray'> {
  readonly array: Name;
}

export type Argument = Expression | WholeArray;

export interface Call extends Node<'Call'> {
  readonly callee: FunctionName;
  readonly arguments: readonly Argument[];
}

export interface Get extends Node<'Get'> {
  readonly array: Name;
  readonly index: Expression;
}

/** `a.length()` or `a::`. */
export interface Length extends Node<'Length'> {
  readonly array: Name;
}

export interface Signed extends Node<'Signed'> {
  readonly sign: '+' | '-';
  readonly operand: Expression;
}

/** Arithmetic, or a condition. The parser sees to it that each stands only where it may. */
export interface BinaryExpression extends Binary<BinaryOperator, Expression> {}

export type Expression = IntLiteral | Name | Call | Get | Length | Signed | BinaryExpression | Invalid;
