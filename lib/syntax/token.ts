import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';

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

/** The number of the first token that starts at an offset or later. */
export function tokenFrom(tokens: readonly Span[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  identifier: 'a name',
  'int-literal': 'an integer',
  'float-literal': 'a number',
  'string-literal': 'a string',
  'char-literal': 'a char',
  'end-of-file': 'the end of the file',
};

export function describeKind(kind: string): string {
  return DESCRIPTIONS[kind] ?? quote(kind);
}

export function describeToken({ kind, text }: Token): string {
  return text.trim() === '' ? describeKind(kind) : quote(text);
}

export function isKeyword({ kind, text }: Token): boolean {
  return kind === text && /^[A-Za-z]/.test(text) && kind !== 'identifier';
}
