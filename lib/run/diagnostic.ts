import type { Diagnostic, Note } from '../source/diagnostic.js';
import type { Position } from '../source/span.js';

export interface RunError extends Position {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

/** Whether the error is of one place in the program. A limit on the whole run is not, though it says 1:1. */
export function hasPlace({ code }: { code: string }): boolean {
  return code !== 'time-limit' && code !== 'out-of-memory' && code !== 'output-limit';
}

export function diagnosticOf(error: RunError, filename: string, notes: Note[] = []): Diagnostic {
  const { code, message, line, column, hint } = error;
  const place = { filename, start: { line, column }, end: { line, column } };
  return { severity: 'error', phase: 'run', code, message, ...place, notes, ...(hint && { hint }) };
}
