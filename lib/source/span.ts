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

/** Widens a node's span until its parentheses match. Most trees have no node for them, so `(a + b) * c` starts at `a`. */
export function withParentheses(text: string, span: Span): Span {
  let { start, end } = span;
  let open = 0;
  for (const [mark] of text.slice(start, end).matchAll(/"(?:\\.|'"|[^"\n])*"|'.'|[()]/g)) {
    if (mark === '(') open++;
    else if (mark === ')' && open > 0) open--;
    else if (mark === ')') start = Math.max(0, text.lastIndexOf('(', start - 1));
  }
  for (; open > 0; open--) end = text.indexOf(')', end) + 1 || end;
  return { start, end };
}
