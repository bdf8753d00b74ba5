import type { Recovery } from '../../../syntax/syntax.js';
import { HABITS } from '../hints.js';
import { TYPES } from '../lexer.js';

export const recovery: Recovery = {
  alike: { 'a type': TYPES, 'an operator': ['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '!=', '&&', '||'] },
  blocks: [
    ['{', '}'],
    ['do {', '}'],
  ],
  phrases: ['program name;'],
  headings: ['if 0 then', 'int name()', 'switch 0 of', 'case 0:'],
  habits: HABITS,
  comment: ['/*', '*/'],
};
