import type { Comparator } from '../../ir/nodes.js';
import { precedence } from '../../syntax/parser.js';

export const ARITHMETIC = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'power',
} as const;

export type BinaryOperator = keyof typeof ARITHMETIC | Comparator | '&&' | '||';

/** `!=` has a place only so that it is refused with a hint. */
export const PRECEDENCE = precedence<BinaryOperator>(
  ['&&', '||'],
  ['==', '<', '<=', '>', '>=', '!='],
  ['+', '-'],
  ['*', '/'],
  ['%'],
  ['**'],
);

export function isArithmetic(operator: string): operator is keyof typeof ARITHMETIC {
  return Object.hasOwn(ARITHMETIC, operator);
}

export function isLogical(operator: string): operator is '&&' | '||' {
  return operator === '&&' || operator === '||';
}
