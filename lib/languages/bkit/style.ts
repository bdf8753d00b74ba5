import { precedence } from '../../syntax/precedence.js';
import type { Style } from '../../syntax/style.js';
import { BINARY, isComparison } from './operators.js';

const COMPARISONS = Object.keys(BINARY).filter(isComparison);

export const style: Style = {
  indent: 4,
  operators: precedence(COMPARISONS, ['&&', '||'], ['+', '-', '+.', '-.'], ['*', '\\', '%', '*.', '\\.']),
  startsLine: (token) => (token === 'Parameter' || token === 'Body' ? 1 : undefined),
  touchBefore: [':'],
};
