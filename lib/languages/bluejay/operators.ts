import { precedence } from '../../syntax/precedence.js';

const ROWS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '<>'],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
] as const;

export type BinaryOperator = (typeof ROWS)[number][number];

export const PRECEDENCE = precedence<BinaryOperator>(...ROWS);
