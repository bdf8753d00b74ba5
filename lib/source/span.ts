/** A stretch of source text, as offsets. Every token and every AST node is one. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place as people count it: lines and columns from 1, one column for each Unicode character or tab. */
export interface Position {
  line: number;
  column: number;
}

/** The span from the start of `first` to the end of `last`. */
export function between(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}
