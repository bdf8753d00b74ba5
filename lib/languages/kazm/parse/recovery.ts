import type { Recovery } from '../../../syntax/syntax.js';
import { HABITS } from '../hints.js';
import { TYPES } from '../lexer.js';

export const recovery: Recovery = {
  alike: {
    'a type': TYPES,
    'an operator': ['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '!=', '&&', '||'],
    'an assignment': ['=', '+=', '-=', '*=', '/=', '%='],
  },
  blocks: [['{', '}']],
  headings: ['if (true)', 'int name()', 'class name'],
  habits: HABITS,
  comment: ['/*', '*/'],
};
