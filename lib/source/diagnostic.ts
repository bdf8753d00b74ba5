import type { Position } from './span.js';

export type Severity = 'error' | 'warning';
export type Phase = 'lex' | 'parse' | 'check' | 'run';

/** More about a diagnostic, with a place where it has one. */
export interface Note {
  message: string;
  start?: Position;
  end?: Position;
}

/** A change to the source that would mend a diagnostic. Its edits are in order, and do not overlap. */
export interface Fix<Place = Position> {
  title: string;
  edits: { start: Place; end: Place; text: string }[];
}

export interface Diagnostic {
  severity: Severity;
  phase: Phase;
  /** Stable and readable, such as `undeclared-name`. */
  code: string;
  message: string;
  filename: string;
  start: Position;
  /** Just past the last character meant. */
  end: Position;
  notes: Note[];
  hint?: string;
  /** Best first. */
  fixes?: Fix[];
}

export function hasErrors(diagnostics: readonly { severity: Severity }[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
