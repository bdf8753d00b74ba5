import type { Style } from '../../syntax/style.js';
import { OPERATORS } from './parse/expressions.js';

const LINE_STARTS = new Set(['{', '}', 'else', 'until']);

export const style: Style = {
  indent: 4,
  operators: OPERATORS.table,
  startsLine: (token) => (LINE_STARTS.has(token) ? 0 : undefined),
  touchBefore: [':', '..'],
  touchAfter: ['..'],
  called: ['read', 'write'],
};
