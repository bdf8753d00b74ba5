import type { Language } from '../language.js';

function notYet(): never {
  throw new Error('3KP is not written yet');
}

export const threeKp: Language = {
  title: '3KP',
  extensions: ['.3kp'],
  signs: [],
  lexer: notYet,
  parse: ({ report }) => report.fatal('not-implemented', { start: 0, end: 0 }, '3KP is not written yet'),
  check: notYet,
  lower: notYet,
};
