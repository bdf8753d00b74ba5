// From a name to its declaration, and to its other uses.
import type { Occurrence } from '../semantics/symbols.js';
import type { Span } from '../source/span.js';
import type { Document } from './document.js';

/** A built-in has none. */
export function definition({ symbols }: Document, offset: number): Span | undefined {
  return symbols.at(offset)?.symbol?.declaration;
}

/** In order, the declaration included. */
export function references({ symbols }: Document, offset: number): Occurrence[] {
  const symbol = symbols.at(offset)?.symbol;
  return symbol ? symbols.occurrencesOf(symbol) : [];
}
