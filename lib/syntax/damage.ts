import type { Problem } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';

/** Errors that a missing statement can cause anywhere. */
const DEPEND_ON_EVERY_STATEMENT = new Set(['missing-main', 'cannot-infer', 'empty-block', 'unreachable-statement']);

/** What error recovery left out of an AST, which decides how far the checker can be believed. */
export class Damage {
  /** Set where so much was lost that no part of the tree can be believed. */
  ruined = false;
  private readonly skippedWords = new Set<string>();
  /** Where each section starts: a part of the text, such as a function, to which a lost brace's harm is confined. */
  private readonly sections = [0];
  /** The numbers of the sections whose statements may sit in the wrong scope. */
  private readonly lost = new Set<number>();

  constructor(private readonly source: SourceFile) {}

  /** Whether a block's start or end has been lost in the section that is being read. */
  get structureLost(): boolean {
    return this.lost.has(this.sections.length - 1);
  }

  get worthChecking(): boolean {
    return !this.ruined && this.lost.size < this.sections.length;
  }

  sectionAt(offset: number): void {
    this.sections.push(offset);
  }

  lostAt(offset: number): void {
    this.lost.add(this.sections.findLastIndex((start) => start <= offset));
  }

  skipped(span: Span): void {
    for (const [word] of this.source.slice(span).matchAll(/\w+/g)) this.skippedWords.add(word);
  }

  /** A test of whether a checker's finding would stand even with the syntax errors mended. */
  independentOf(syntaxErrors: readonly Problem[]): (problem: Problem) => boolean {
    const { source } = this;
    const lines = new Set(syntaxErrors.map(({ span }) => source.lineOf(span.start)));
    for (const n of this.lost) {
      const [start = 0, end = source.text.length] = this.sections.slice(n, n + 2);
      this.skipped({ start, end });
      for (let line = source.lineOf(start), last = source.lineOf(end - 1); line <= last; line++) lines.add(line);
    }
    const inDoubt = (span: Span | undefined) => span !== undefined && lines.has(source.lineOf(span.start));
    return ({ severity, code, span, notes = [] }) =>
      severity === 'error' &&
      !DEPEND_ON_EVERY_STATEMENT.has(code) &&
      !inDoubt(span) &&
      !notes.some((note) => inDoubt(note?.span)) &&
      !this.mayBeDeclaredInSkippedText(code, span);
  }

  private mayBeDeclaredInSkippedText(code: string, span: Span): boolean {
    if (!/^(undeclared|unknown|unset)-/.test(code)) return false;
    return (this.source.slice(span).match(/\w+/g) ?? []).some((word) => this.skippedWords.has(word));
  }
}
