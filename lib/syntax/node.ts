// What the ASTs have in common.
import type { Span } from '../source/span.js';

/** A node of any AST: plain data. A field that the checker fills in is `undefined` until then. */
export interface Node<Kind extends string = string> extends Span {
  readonly kind: Kind;
}

export interface Name<Meaning, Kind extends string = 'Name'> extends Node<Kind> {
  readonly name: string;
  /** From the checker. */
  symbol: Meaning | undefined;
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

interface CharLiteral extends Node<'Char'> {
  readonly value: string;
}

export interface StringLiteral extends Node<'String'> {
  readonly value: string;
}

export type ScalarLiteral = IntLiteral | FloatLiteral | BoolLiteral | CharLiteral | StringLiteral;

export interface Unary<Operator extends string, Operand> extends Node<'Unary'> {
  readonly operator: Operator;
  readonly operand: Operand;
}

export interface Binary<Operator extends string, Operand> extends Node<'Binary'> {
  readonly operator: Operator;
  readonly operatorStart: number;
  readonly left: Operand;
  readonly right: Operand;
}

export interface Call<Callee, Argument> extends Node<'Call'> {
  readonly callee: Callee;
  readonly arguments: readonly Argument[];
}

export interface Block<Statement> extends Node<'Block'> {
  readonly statements: readonly Statement[];
}

export interface Arm<Condition, Body> extends Node<'Arm'> {
  readonly condition: Condition;
  readonly body: Body;
}

/** A chain of else-ifs of any length is one node. */
export interface If<Condition, Body> extends Node<'If'> {
  readonly arms: readonly Arm<Condition, Body>[];
  readonly otherwise: Body | undefined;
}

export interface While<Condition, Body> extends Node<'While'> {
  readonly condition: Condition;
  readonly body: Body;
}

export interface For<Head, Body> extends Node<'For'> {
  readonly head: Head;
  readonly body: Body;
}

export function binaryNode<Operator extends string, Operand extends Span>(
  operator: Operator,
  operatorStart: number,
  left: Operand,
  right: Operand,
  end: number,
): Binary<Operator, Operand> {
  return { kind: 'Binary', operator, operatorStart, left, right, start: left.start, end };
}

export function operatorSpan({ operator, operatorStart }: Binary<string, unknown>): Span {
  return { start: operatorStart, end: operatorStart + operator.length };
}

/** A checker's annotation, which every node has by the time a faultless program is lowered. */
export function checked<T>(annotation: T | undefined): T {
  if (annotation === undefined) throw new Error('lowering met a node that the checker did not annotate');
  return annotation;
}

/** For a case of a lowering that the checker rules out. */
export function unlowerable(node: Node): never {
  throw new Error(`cannot lower a ${node.kind} node`);
}
