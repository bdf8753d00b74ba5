import * as b from '../ir/build.js';
import type { Comparator, Expression } from '../ir/nodes.js';

const ARITHMETIC = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'power',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
} as const;

type Arithmetic = keyof typeof ARITHMETIC;

export function isArithmetic(operator: string): operator is Arithmetic {
  return Object.hasOwn(ARITHMETIC, operator);
}

export function isLogical(operator: string): operator is '&&' | '||' {
  return operator === '&&' || operator === '||';
}

/** A binary operation by its usual spelling, on operands of one type. `at` is the operator's place. */
export function operation(
  operator: Arithmetic | Comparator | '&&' | '||',
  left: Expression,
  right: Expression,
  at: number,
): Expression {
  if (isArithmetic(operator)) return b.arithmetic(ARITHMETIC[operator], left, right, at);
  return isLogical(operator) ? b.logical(operator, left, right) : b.compare(operator, left, right);
}
