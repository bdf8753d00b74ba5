import type { Recovery } from '../../../syntax/syntax.js';
import { HABITS } from '../hints.js';
import { mendingLexer } from '../mending-lexer.js';
import { BINARY } from '../operators.js';

export const recovery: Recovery = {
  alike: { 'an operator': Object.keys(BINARY).filter((operator) => operator !== '==') },
  blocks: [
    ['Then', 'EndIf.'],
    ['Do', 'EndFor.'],
    ['Do', 'EndWhile.'],
    ['Body:', 'EndBody.'],
    ['Then', ''],
    ['', 'EndIf.'],
    ['', ''],
  ],
  pairs: [
    ['If', 'EndIf'],
    ['For', 'EndFor'],
    ['While', 'EndWhile', 'EndDo'],
    ['Body', 'EndBody'],
  ],
  declarers: ['Var', 'Parameter'],
  phrases: ['Var:', 'Parameter:', 'Function:', 'EndDo.'],
  headings: ['If True Then', 'While True Do', 'For (name = 0, True, 1) Do', 'Function: name'],
  habits: HABITS,
  comment: ['**', '**'],
  lexer: mendingLexer,
};
