import type { Phase, Severity } from '../source/diagnostic.js';
import { limits } from '../source/limits.js';
import type { Details, Problem } from '../source/problems.js';
import type { Span } from '../source/span.js';

/** More than are ever shown, since a repair may explain many of them by one cause. */
const MOST_KEPT = 10 * limits.diagnostics;

/** Holds what a lexer or a parser reports, until it is known whether that reading of the file stands. */
export class Findings {
  readonly all: Problem[] = [];
  readonly counts = { error: 0, warning: 0 };

  constructor(private readonly phase: Phase) {}

  get isFull(): boolean {
    return this.counts.error >= MOST_KEPT;
  }

  error(code: string, span: Span, message: string, details?: Details): void {
    this.add('error', code, span, message, details);
  }

  warning(code: string, span: Span, message: string, details?: Details): void {
    this.add('warning', code, span, message, details);
  }

  private add(severity: Severity, code: string, span: Span, message: string, details?: Details): void {
    if (this.counts[severity]++ >= MOST_KEPT) return;
    this.all.push({ severity, phase: this.phase, code, span, message, ...details });
  }
}
