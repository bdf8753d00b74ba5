// What each token is, for colouring: names by what they stand for, the others by the lexer.
import type { Occurrence, SymbolKind } from '../semantics/symbols.js';
import type { Span } from '../source/span.js';
import { categoryOf } from '../views/tokens.js';
import type { Document } from './document.js';

type LexicalCategory = 'keyword' | 'comment' | 'number' | 'string';
export type Category = SymbolKind | LexicalCategory;

export interface Highlight extends Span {
  category: Category;
  role: Occurrence['role'] | undefined;
  isBuiltIn: boolean;
}

/** By `categoryOf`. */
export const LEXICAL: Partial<Record<string, LexicalCategory>> = {
  keyword: 'keyword',
  comment: 'comment',
  'int-literal': 'number',
  'float-literal': 'number',
  'string-literal': 'string',
  'char-literal': 'string',
};

/** In order. Punctuation, and names that stand for nothing, are left out. */
export function highlights({ tokens, symbols }: Document): Highlight[] {
  const names = new Map(symbols.occurrences.map((found) => [found.start, found]));
  return tokens.flatMap((token) => {
    const { start, end } = token;
    const { symbol, role } = (token.kind === 'identifier' && names.get(start)) || {};
    const category = symbol?.kind ?? LEXICAL[categoryOf(token)];
    return category ? [{ start, end, category, role, isBuiltIn: symbol !== undefined && !symbol.declaration }] : [];
  });
}
