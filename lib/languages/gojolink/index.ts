import type { Language } from '../language.js';

function notYet(): never {
  throw new Error('GojoLink is not written yet');
}

export const gojolink: Language = {
  title: 'GojoLink',
  extensions: ['.gojo', '.gojolink'],
  signs: [],
  lexer: notYet,
  parse: ({ report }) => report.fatal('not-implemented', { start: 0, end: 0 }, 'GojoLink is not written yet'),
  check: notYet,
  lower: notYet,
};
