// What the five ASTs have in common.
import type { Span } from '../source/span.js';

/** A node of any AST: plain data. A field that the checker fills in is `undefined` until then. */
export interface Node extends Span {
  readonly kind: string;
}

/** Stands for an expression with a syntax error, so that the statement around it can still be checked. */
export interface Invalid extends Span {
  readonly kind: 'Invalid';
}

export interface Binary<Operator extends string, Operand> extends Span {
  readonly kind: 'Binary';
  readonly operator: Operator;
  readonly operatorStart: number;
  readonly left: Operand;
  readonly right: Operand;
}

export function operatorSpan({ operator, operatorStart }: Binary<string, unknown>): Span {
  return { start: operatorStart, end: operatorStart + operator.length };
}

/** A checker's annotation, which every node has by the time a faultless program is lowered. */
export function checked<T>(annotation: T | undefined): T {
  if (annotation === undefined) throw new Error('lowering met a node that the checker did not annotate');
  return annotation;
}

/** For the `Invalid` case of a lowering, which never sees a program with errors. */
export function unlowerable(node: Node): never {
  throw new Error(`cannot lower a ${node.kind} node`);
}
