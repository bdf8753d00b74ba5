import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';

const TAB_WIDTH = 4;
const LEADING_SPACE = /^[^\S\n]*/;

/** How far lines are indented, in spaces. A tab counts as four wherever it stands. */
export class Indentation {
  private readonly widths = new Map<number, number>();

  constructor(private readonly source: SourceFile) {}

  /** The indentation of the line on which the span starts. */
  of({ start }: Pick<Span, 'start'>): number {
    const { text } = this.source;
    let from = start;
    // Most often the span starts its line, and then the line need not be looked up.
    while (text.charCodeAt(from - 1) === 32) from--;
    if (text.charCodeAt(from - 1) === 10 && text.charCodeAt(start) > 32 && text.charCodeAt(start) < 128)
      return start - from;
    const line = this.source.lineOf(start);
    let width = this.widths.get(line);
    if (width === undefined) {
      width = 0;
      for (const space of this.textOf({ start })) width += space === '\t' ? TAB_WIDTH : 1;
      this.widths.set(line, width);
    }
    return width;
  }

  /** The white space that starts that line. */
  textOf({ start }: Pick<Span, 'start'>): string {
    return LEADING_SPACE.exec(this.source.lineText(this.source.lineOf(start)))?.[0] ?? '';
  }
}
