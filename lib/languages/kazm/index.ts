import type { Language } from '../language.js';

function notYet(): never {
  throw new Error('Kazm is not written yet');
}

export const kazm: Language = {
  title: 'Kazm',
  extensions: ['.kazm'],
  signs: [],
  lexer: notYet,
  parse: ({ report }) => report.fatal('not-implemented', { start: 0, end: 0 }, 'Kazm is not written yet'),
  check: notYet,
  lower: notYet,
};
