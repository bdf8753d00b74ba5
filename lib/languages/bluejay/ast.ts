import type { Span } from '../../source/span.js';
import type { Binary, Invalid } from '../../syntax/node.js';
import type { BinaryOperator } from './operators.js';
import type { FunctionSymbol, Type, VariableSymbol } from './symbols.js';

export interface Program extends Span {
  readonly kind: 'Program';
  readonly variables: readonly VariableDeclaration[];
  readonly functions: readonly FunctionDeclaration[];
  readonly statements: readonly Statement[];
}

export interface VariableDeclaration extends Span {
  readonly kind: 'Variable';
  readonly keyword: 'var' | 'implicit';
  readonly name: Name;
  readonly type: TypeName;
  readonly initialiser: Expression;
}

export interface Parameter extends Span {
  readonly kind: 'Parameter';
  readonly name: Name;
  readonly type: TypeName;
}

export interface FunctionDeclaration extends Span {
  readonly kind: 'Function';
  readonly name: FunctionName;
  readonly result: TypeName;
  readonly parameters: readonly Parameter[];
  readonly variables: readonly VariableDeclaration[];
  readonly statements: readonly Statement[];
}

export interface TypeName extends Span {
  readonly kind: 'Type';
  readonly name: Type;
}

export interface Assign extends Span {
  readonly kind: 'Assign';
  readonly target: Name;
  readonly value: Expression;
}

export interface Arm extends Span {
  readonly kind: 'Arm';
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export interface If extends Span {
  readonly kind: 'If';
  readonly arms: readonly Arm[];
  readonly otherwise: readonly Statement[];
}

export interface While extends Span {
  readonly kind: 'While';
  readonly condition: Expression;
  readonly body: readonly Statement[];
  /** Runs if the body never does. */
  readonly otherwise: readonly Statement[];
}

export interface Repeat extends Span {
  readonly kind: 'Repeat';
  readonly count: Expression;
  readonly body: readonly Statement[];
}

export interface Return extends Span {
  readonly kind: 'Return';
  readonly value: Expression | undefined;
}

export type Statement = Assign | If | While | Repeat | Return | Call;

export interface Name extends Span {
  readonly kind: 'Name';
  readonly name: string;
  symbol: VariableSymbol | undefined;
}

export interface FunctionName extends Span {
  readonly kind: 'FunctionName';
  readonly name: string;
  symbol: FunctionSymbol | undefined;
}

export interface IntLiteral extends Span {
  readonly kind: 'Int';
  readonly text: string;
}

export interface StringLiteral extends Span {
  readonly kind: 'String';
  readonly value: string;
}

export interface Call extends Span {
  readonly kind: 'Call';
  readonly callee: FunctionName;
  readonly arguments: readonly Expression[];
}

export interface Not extends Span {
  readonly kind: 'Not';
  readonly operand: Expression;
}

export interface BinaryExpression extends Binary<BinaryOperator, Expression> {}

export type Expression = IntLiteral | StringLiteral | Name | Call | Not | BinaryExpression | Invalid;
