import type { Language } from '../language.js';

function notYet(): never {
  throw new Error('Bluejay is not written yet');
}

export const bluejay: Language = {
  title: 'Bluejay',
  extensions: ['.bluejay'],
  signs: [],
  lexer: notYet,
  parse: ({ report }) => report.fatal('not-implemented', { start: 0, end: 0 }, 'Bluejay is not written yet'),
  check: notYet,
  lower: notYet,
};
