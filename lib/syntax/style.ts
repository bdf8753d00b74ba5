/** All that the formatter knows of a language besides its grammar. Tokens are given by their kinds. */
export interface Style {
  /** Spaces for each level of blocks. */
  readonly indent: number;
  /** A long line breaks at the loosest of them first. */
  readonly operators: ReadonlyMap<string, { readonly level: number }>;
  /** If the token starts a line inside the statement that `leader` starts, how many levels deeper that line is. */
  readonly startsLine?: (token: string, leader: string) => number | undefined;
  /** Keywords and symbols that touch the token before them, besides those that do in every language. */
  readonly touchBefore?: readonly string[];
  /** The same for the token after them. A binary operator keeps its spaces. */
  readonly touchAfter?: readonly string[];
  /** Whether parentheses touch the token before them, as a call's do. By default they touch a name. */
  readonly isCall?: (before: string, first: string, after: string) => boolean;
}
