import type { Problem } from '../../source/problems.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';

/** Errors that a missing or misread statement can cause anywhere. */
const DEPEND_ON_EVERY_STATEMENT = /^(?:missing-main|cannot-infer|empty-block|unreachable-statement|not-in-loop)$/;
const OF_A_LOST_NAME = /^(?:undeclared|unknown|unset)-/;
const NAMES = /[A-Za-z_]\w*/g;

/** What was guessed or left out to make a tree of a faulty program, which decides how far the checker can be believed. */
export class Damage {
  /** Set where a declaration may have lost its name, so that there is no telling which uses are of it. */
  namesLost = false;
  private readonly repairedLines = new Set<number>();
  private readonly doubtedLines = new Set<number>();
  private readonly skippedWords = new Set<string>();
  private readonly guessedWords = new Set<string>();

  constructor(
    private readonly source: SourceFile,
    private readonly keywords: readonly string[],
  ) {}

  /** These lines were not read as they stand. */
  repaired(span: Span): void {
    this.addLines(this.repairedLines, span);
  }

  isRepaired({ start }: Span): boolean {
    return this.repairedLines.has(this.source.lineOf(start));
  }

  /** These lines may belong somewhere else than they were put. */
  doubt(span: Span): void {
    this.addLines(this.doubtedLines, span);
    this.mayDeclare(span);
  }

  /** This text may have been meant to declare its names. */
  mayDeclare(span: Span): void {
    for (const word of this.namesIn(span)) this.skippedWords.add(word);
  }

  /** This text may have given its names other types than were meant. */
  guessed(span: Span): void {
    for (const word of this.namesIn(span)) this.guessedWords.add(word);
  }

  /** A test of whether a checker's finding would stand however the syntax errors were mended. */
  independentOf(syntaxErrors: readonly Problem[]): (problem: Problem) => boolean {
    const { source } = this;
    for (const { span, doubts } of syntaxErrors) {
      this.doubtedLines.add(source.lineOf(span.start));
      if (doubts) this.doubt(doubts);
    }
    const inDoubt = (span: Span | undefined) =>
      span && (this.isRepaired(span) || this.doubtedLines.has(source.lineOf(span.start)));
    return ({ severity, code, span, notes = [] }) => {
      if (severity !== 'error' || DEPEND_ON_EVERY_STATEMENT.test(code)) return false;
      if (inDoubt(span) || notes.some((note) => inDoubt(note?.span))) return false;
      if (OF_A_LOST_NAME.test(code))
        return !this.namesLost && !this.namesIn(span).some((word) => this.skippedWords.has(word));
      const line = source.lineOf(span.start);
      const names =
        this.guessedWords.size > 0
          ? this.namesIn({ start: source.lineStart(line), end: source.lineStart(line + 1) })
          : [];
      return !names.some((word) => this.guessedWords.has(word));
    };
  }

  private namesIn(span: Span): string[] {
    return (this.source.slice(span).match(NAMES) ?? []).filter((word) => !this.keywords.includes(word));
  }

  private addLines(lines: Set<number>, { start, end }: Span): void {
    const last = this.source.lineOf(Math.max(start, end - 1));
    for (let line = this.source.lineOf(start); line <= last; line++) lines.add(line);
  }
}
