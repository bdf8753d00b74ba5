import type { Problem } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';

/** Errors that a missing statement can cause anywhere. */
const DEPEND_ON_EVERY_STATEMENT = new Set(['missing-main', 'cannot-infer', 'empty-block', 'unreachable-statement']);

/** What error recovery left out of an AST, which decides how far the checker can be believed. */
export class Damage {
  /** Set where a block's start or end was lost, so that statements may sit in the wrong scope. */
  structureLost = false;
  private readonly skippedWords = new Set<string>();

  constructor(private readonly source: SourceFile) {}

  skipped(span: Span): void {
    for (const [word] of this.source.slice(span).matchAll(/\w+/g)) this.skippedWords.add(word);
  }

  /** A test of whether a checker's finding would stand even with the syntax errors mended. */
  independentOf(syntaxErrors: readonly Problem[]): (problem: Problem) => boolean {
    const { source } = this;
    const lines = new Set(syntaxErrors.map(({ span }) => source.lineOf(span.start)));
    const onFaultyLine = (span: Span | undefined) => span !== undefined && lines.has(source.lineOf(span.start));
    return ({ severity, code, span, notes = [] }) =>
      severity === 'error' &&
      !DEPEND_ON_EVERY_STATEMENT.has(code) &&
      !onFaultyLine(span) &&
      !notes.some((note) => onFaultyLine(note?.span)) &&
      !this.mayBeDeclaredInSkippedText(code, span);
  }

  private mayBeDeclaredInSkippedText(code: string, span: Span): boolean {
    if (!/^(undeclared|unknown|unset)-/.test(code)) return false;
    return (this.source.slice(span).match(/\w+/g) ?? []).some((word) => this.skippedWords.has(word));
  }
}
