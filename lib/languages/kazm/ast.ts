import type { Span } from '../../source/span.js';
import type { Binary, Invalid } from '../../syntax/node.js';
import type { Callee, ClassSymbol, FunctionSymbol, VariableSymbol } from './symbols.js';
import type { Type } from './types.js';

interface Of<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Program extends Of<'Program'> {
  readonly items: readonly Item[];
  /** Each after those that it contains. */
  classes: readonly ClassSymbol[] | undefined;
}

export type Item = ClassDeclaration | FunctionDeclaration | Statement;

export interface ClassDeclaration extends Of<'Class'> {
  readonly name: Identifier;
  readonly members: readonly (VariableDeclaration | FunctionDeclaration)[];
  symbol: ClassSymbol | undefined;
}

export interface FunctionDeclaration extends Of<'Function'> {
  readonly role: 'function' | 'method' | 'constructor' | 'destructor';
  readonly result: TypeName | undefined;
  readonly name: Identifier;
  /** Missing where the list has a syntax error. */
  readonly parameters: readonly VariableDeclaration[] | undefined;
  readonly body: Block;
  symbol: FunctionSymbol | undefined;
}

/** A variable, a parameter or a field. */
export interface VariableDeclaration extends Of<'Variable'> {
  readonly type: TypeName;
  readonly name: Identifier;
  /** The brackets after the name, outermost first. */
  readonly dimensions: readonly Dimension[];
  readonly initialiser: Expression | undefined;
  symbol: VariableSymbol | undefined;
}

export interface TypeName extends Of<'Type'> {
  readonly base: Identifier | TupleTypeName;
  /** Outermost first. One with a length is fixed. */
  readonly dimensions: readonly Dimension[];
}

export interface TupleTypeName extends Of<'TupleType'> {
  readonly members: readonly TypeName[];
}

export interface Dimension extends Of<'Dimension'> {
  readonly length: Expression | undefined;
}

/** A name that is not an expression. */
export interface Identifier extends Of<'Identifier'> {
  readonly name: string;
}

export interface Block extends Of<'Block'> {
  readonly statements: readonly Statement[];
}

export interface If extends Of<'If'> {
  readonly arms: readonly Arm[];
  readonly otherwise: Block | undefined;
}

export interface Arm extends Of<'Arm'> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface While extends Of<'While'> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface For extends Of<'For'> {
  readonly head: ForHead | Invalid;
  readonly body: Block;
}

export interface ForHead extends Of<'ForHead'> {
  readonly initial: VariableDeclaration | Expression;
  readonly condition: Expression;
  readonly step: Expression;
  /** The counter that `initial` assigns without its having been declared. */
  implicitCounter: VariableSymbol | undefined;
}

export interface Return extends Of<'Return'> {
  readonly value: Expression | undefined;
}

export interface ExpressionStatement extends Of<'ExpressionStatement'> {
  readonly expression: Expression;
}

export type Statement = VariableDeclaration | Block | If | While | For | Of<'Break'> | Return | ExpressionStatement;

export interface NumberLiteral extends Of<'Int' | 'Double'> {
  readonly text: string;
}

export interface BoolLiteral extends Of<'Bool'> {
  readonly value: boolean;
}

export interface TextLiteral extends Of<'Char' | 'String'> {
  readonly value: string;
}

export interface ArrayLiteral extends Of<'Array'> {
  readonly items: readonly Expression[];
  type: Type | undefined;
}

export interface TupleLiteral extends Of<'Tuple'> {
  readonly items: readonly Expression[];
}

/** A variable, or `me`. */
export interface Name extends Of<'Name'> {
  readonly name: string;
  symbol: VariableSymbol | undefined;
}

export interface Index extends Of<'Index'> {
  readonly object: Expression;
  readonly index: Expression;
}

export interface Member extends Of<'Member'> {
  readonly object: Expression;
  readonly member: Identifier;
  /** A field's position, the length of an array or a string, or a string's chars. */
  meaning: number | 'length' | 'chars' | undefined;
}

export interface Call extends Of<'Call'> {
  readonly receiver: Expression | undefined;
  readonly name: Identifier;
  readonly arguments: readonly Expression[];
  callee: Callee | undefined;
}

export interface Unary extends Of<'Unary'> {
  readonly operator: '-' | '!';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type BinaryOperator = ArithmeticOperator | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||';
export type BinaryExpression = Binary<BinaryOperator, Expression>;

export interface Assign extends Of<'Assign'> {
  /** The `+` of `+=`. */
  readonly operator: ArithmeticOperator | undefined;
  readonly operatorStart: number;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Postfix extends Of<'Postfix'> {
  readonly operator: '++' | '--';
  readonly target: Expression;
}

export type Expression =
  | NumberLiteral
  | BoolLiteral
  | TextLiteral
  | ArrayLiteral
  | TupleLiteral
  | Name
  | Index
  | Member
  | Call
  | Unary
  | BinaryExpression
  | Assign
  | Postfix
  | Invalid;
