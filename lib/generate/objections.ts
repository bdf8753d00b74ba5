import type { Diagnostic } from '../source/diagnostic.js';

/** The warnings of what Lectern lets pass, and another compiler need not. The rest are advice on a sound program. */
const LENIENCIES = new Set([
  'backtick-escape',
  'comma-in-for',
  'empty-block',
  'inconsistent-indentation',
  'index-out-of-range',
  'initialiser-shape',
  'missing-return',
  'missing-semicolon',
  'not-octal',
  'undeclared-counter',
]);

/** What a compiler that follows the specification may hold against a program. */
export function objections(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity, code }) => severity === 'error' || LENIENCIES.has(code));
}
