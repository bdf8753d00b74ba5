import type { Recovery } from '../../../syntax/syntax.js';
import { HABITS } from '../hints.js';

export const recovery: Recovery = {
  alike: { 'an operator': ['+', '-', '*', '/', '%', '**'], 'a comparison': ['==', '<', '<=', '>', '>=', '!='] },
  blocks: [['{', '}']],
  headings: ['if (0 < 1)', 'elif (0 < 1)', 'func name()'],
  habits: HABITS,
};
