import { C_OPERATORS } from '../../syntax/c-operators.js';
import { precedence } from '../../syntax/precedence.js';
import type { Style } from '../../syntax/style.js';

/** The manual puts their braces on lines of their own, but a function's or a class's `{` at the end of its heading. */
const STATEMENTS = new Set(['if', 'while', 'for']);

export const style: Style = {
  indent: 4,
  operators: precedence(...C_OPERATORS),
  startsLine: (token, leader) => (STATEMENTS.has(leader) && (token === '{' || token === 'else') ? 0 : undefined),
  touchBefore: ['++', '--'],
  touchAfter: ['.', '~'],
  isCall: (before) => before === 'identifier' || before === 'String',
};
