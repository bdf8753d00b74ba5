import type { Comparator } from '../../ir/nodes.js';
import { precedence } from '../../syntax/precedence.js';

export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '**' | Comparator | '&&' | '||';

/** `!=` has a place only so that it is refused with a hint. */
export const PRECEDENCE = precedence<BinaryOperator>(
  ['&&', '||'],
  ['==', '<', '<=', '>', '>=', '!='],
  ['+', '-'],
  ['*', '/'],
  ['%'],
  ['**'],
);
