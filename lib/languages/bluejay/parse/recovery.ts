import type { Recovery } from '../../../syntax/syntax.js';
import { HABITS } from '../hints.js';
import { TYPES } from '../lexer.js';

export const recovery: Recovery = {
  alike: {
    'a type': TYPES,
    'an operator': ['+', '-', '*', '/', '%', '&', '|', '^', '&&', '||', '<', '<=', '>', '>=', '<>'],
  },
  blocks: [['', '']],
  headings: ['while (0)', 'if (0)', 'else if (0)', 'fun name int ()'],
  habits: HABITS,
};
