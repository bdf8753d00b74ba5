import type { Position, Span } from './span.js';

/** A program's text, with a byte-order mark removed and every line ending made `\n`. */
export class SourceFile {
  readonly text: string;
  private tables: { lineStarts: number[]; surrogates: number[] } | undefined;

  constructor(
    text: string,
    readonly filename: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  lineOf(offset: number): number {
    return countBelow(this.index().lineStarts, offset + 1);
  }

  /** The offset at which a line starts. */
  lineStart(line: number): number {
    return this.index().lineStarts[line - 1] ?? this.text.length + 1;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1) - 1);
  }

  position(offset: number): Position {
    const { surrogates } = this.index();
    const line = this.lineOf(offset);
    const start = this.lineStart(line);
    const secondHalves = countBelow(surrogates, offset) - countBelow(surrogates, start);
    return { line, column: offset - start - secondHalves + 1 };
  }

  /** The inverse of `position`. */
  offset({ line, column }: Position): number {
    let offset = this.lineStart(line);
    for (let n = 1; n < column; n++) offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    return Math.min(offset, this.text.length);
  }

  private index() {
    this.tables ??= {
      lineStarts: [0].concat(offsetsAfter(/\n/g, this.text)),
      surrogates: offsetsAfter(/[\uD800-\uDBFF](?=[\uDC00-\uDFFF])/g, this.text),
    };
    return this.tables;
  }
}

function offsetsAfter(pattern: RegExp, text: string): number[] {
  const offsets: number[] = [];
  while (pattern.test(text)) offsets.push(pattern.lastIndex);
  return offsets;
}

/** How many of the sorted numbers are below `limit`. */
function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
