// The tree of a generated program, in any language. Nodes never change. Variables and signatures are known by identity.

export interface Type {
  readonly kind: 'int' | 'float' | 'bool' | 'char' | 'string' | 'void' | 'array' | 'list' | 'tuple' | 'class';
  /** Equal for equal types. */
  readonly key: string;
  /** Of an array or a list. */
  readonly element?: Type;
  /** Of an array. */
  readonly length?: number;
  /** Of a tuple or a class. */
  readonly members?: readonly Type[];
  readonly fields?: readonly Field[];
  /** The constructor of a class. */
  maker?: Signature;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** It holds nothing but indices below this. */
  readonly below?: number;
}

export interface Field extends Variable {
  readonly value?: Expression;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Variable[];
  readonly result: Type;
  /** The class of a method, and its receiver. */
  readonly owner?: Type;
  readonly me?: Variable;
  readonly role?: 'constructor' | 'destructor';
  /** A constructor that only stores its arguments. */
  readonly stores?: boolean;
  /** The parameter that each recursive call lowers. */
  readonly fuel?: Variable;
  /** The result is an index below this. */
  readonly below?: number;
  /** It takes and gives scalars, and does nothing but compute. */
  readonly plain?: boolean;
}

/** Ints, chars and bools are bigints. */
export type Scalar = bigint | number | string;

interface ExpressionFields {
  /** `spelling` is how the source writes it, where that is not the usual way. */
  literal: { value: Scalar; spelling?: string };
  use: { variable: Variable };
  index: { array: Expression; at: Expression };
  member: { object: Expression; position: number };
  length: { operand: Expression };
  negate: { operand: Expression };
  not: { operand: Expression };
  convert: { operand: Expression };
  binary: { left: Expression; operator: string; right: Expression };
  logical: { left: Expression; operator: string; right: Expression };
  concat: { left: Expression; right: Expression };
  within: { operand: Expression; low: Expression; high: Expression };
  /** With an operator, it is a compound assignment. */
  assign: { target: Expression; operator?: string; value: Expression };
  call: { signature: Signature; receiver?: Expression; operands: readonly Expression[] };
  /** An array, list or tuple from its parts, or an object from the arguments of its constructor. */
  build: { signature?: Signature; operands: readonly Expression[] };
  input: unknown;
}

export interface Arm {
  readonly condition: Expression;
  readonly body: Block;
}

export interface Case {
  readonly low: Expression;
  readonly high?: Expression;
  readonly body: Block;
}

interface StatementFields {
  /** A list may be given a `size`, which its value may fall short of, and its rows a `width`. The language declares an `automatic` one. */
  declare: { variable: Variable; value?: Expression; size?: Expression; width?: Expression; automatic?: boolean };
  perform: { value: Expression };
  print: { operands: readonly Expression[] };
  read: { target: Expression };
  resize: { target: Expression; size: Expression };
  block: { body: Block };
  if: { arms: readonly Arm[]; otherwise?: Block };
  switch: { subject: Expression; arms: readonly Case[] };
  while: { condition: Expression; body: Block; otherwise?: Block };
  do: { body: Block; condition: Expression };
  repeat: { count: Expression; body: Block };
  for: { counter: Use; declares?: boolean; start: Expression; condition: Expression; stride: Expression; body: Block };
  range: { counter: Expression; start: Expression; end: Expression; down: boolean; body: Block };
  break: unknown;
  continue: unknown;
  return: { value?: Expression };
  exit: { value: Expression };
}

export type Expression<Kind extends keyof ExpressionFields = keyof ExpressionFields> = {
  [K in Kind]: Readonly<{ kind: K; type: Type } & ExpressionFields[K]>;
}[Kind];

export type Statement<Kind extends keyof StatementFields = keyof StatementFields> = {
  [K in Kind]: Readonly<{ kind: K } & StatementFields[K]>;
}[Kind];

export interface Use {
  readonly kind: 'use';
  readonly type: Type;
  readonly variable: Variable;
}

export type Block = readonly Statement[];
export type Declaration = Statement<'declare'>;

export interface Definition {
  readonly signature: Signature;
  readonly body: Block;
}

export interface Program {
  readonly classes: readonly Type[];
  readonly globals: readonly Declaration[];
  /** The variables that every call of a function gets afresh. */
  readonly implicits: readonly Declaration[];
  readonly functions: readonly Definition[];
  readonly main: Block;
}

export type Node = Expression | Statement;
