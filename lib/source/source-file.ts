import { replaceMany } from './pieces.js';
import type { Position, Span } from './span.js';

/** A program's text, with a byte-order mark removed and every line ending made `\n`. */
export class SourceFile {
  readonly text: string;
  private tables: { lineStarts: Int32Array; surrogates: Int32Array } | undefined;

  constructor(
    text: string,
    readonly filename: string,
  ) {
    this.text = replaceMany(text.replace(/^\uFEFF/, ''), /\r\n?/g, () => '\n');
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
    const { surrogates } = this.index();
    const start = this.lineStart(line);
    let offset = start + column - 1;
    for (let n = countBelow(surrogates, start); (surrogates[n] ?? Number.POSITIVE_INFINITY) <= offset; n++) offset++;
    return Math.min(offset, this.text.length);
  }

  private index() {
    this.tables ??= {
      lineStarts: offsetsAfter(/\n/g, this.text, 0),
      surrogates: offsetsAfter(/[\uD800-\uDBFF](?=[\uDC00-\uDFFF])/g, this.text),
    };
    return this.tables;
  }
}

/** A typed array, because a text may have millions of lines, and those lie outside the engine's heap. */
function offsetsAfter(pattern: RegExp, text: string, ...first: number[]): Int32Array {
  let count = first.length;
  while (pattern.test(text)) count++;
  const offsets = new Int32Array(count);
  offsets.set(first);
  for (let n = first.length; pattern.test(text); n++) offsets[n] = pattern.lastIndex;
  return offsets;
}

/** How many of the sorted numbers are below `limit`. */
function countBelow(sorted: Int32Array, limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
