import type { Span } from '../source/span.js';

/** The kinds of token that stand for many spellings. A keyword's or a symbol's kind is its own text. */
export type CommonKind =
  | 'identifier'
  | 'int-literal'
  | 'float-literal'
  | 'string-literal'
  | 'char-literal'
  | 'comment'
  /** Text that the lexer has already reported. */
  | 'invalid'
  | 'end-of-file';

export interface Token<Kind extends string = string> extends Span {
  readonly kind: Kind | CommonKind;
  /** As written. */
  readonly text: string;
  /** For a string or a char, its contents with the escapes resolved; otherwise the text. */
  readonly value: string;
}

/** Hands out tokens on demand, comments included, and then `end-of-file` for ever. */
export interface TokenSource<Kind extends string = string> {
  next(): Token<Kind>;
}

/** Every token before the end of the file. */
export function drain(lexer: TokenSource): Token[] {
  const tokens: Token[] = [];
  for (let token = lexer.next(); token.kind !== 'end-of-file'; token = lexer.next()) tokens.push(token);
  return tokens;
}
