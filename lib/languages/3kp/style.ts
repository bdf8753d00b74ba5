import type { Style } from '../../syntax/style.js';
import { OPERATORS } from './parse/expressions.js';

const LINE_STARTS = new Set(['{', '}', 'else', 'until']);

export const style: Style = {
  indent: 4,
  operators: OPERATORS.table,
  startsLine: (token) => (LINE_STARTS.has(token) ? 0 : undefined),
  touchBefore: [':', '..'],
  touchAfter: ['..'],
  isCall,
};

/** The parentheses of `n (down to) 1` and of `write (a + b) * 2` are not a call's. */
function isCall(before: string, first: string, after: string): boolean {
  if (before === 'identifier') return first !== 'to' && first !== 'down';
  return before === 'read' || (before === 'write' && after !== ',' && !OPERATORS.table.has(after));
}
