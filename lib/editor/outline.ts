import type { SymbolInfo, SymbolKind } from '../semantics/symbols.js';
import type { Span } from '../source/span.js';
import type { Document } from './document.js';

export interface Heading {
  name: string;
  kind: SymbolKind;
  signature: string;
  /** The name in the declaration, and the whole of it. */
  declaration: Span;
  extent: Span;
  children: Heading[];
}

/** What the program declares, as a tree. Parameters are in their function's signature. */
export function outline({ symbols }: Document): Heading[] {
  const top: Heading[] = [];
  const lists = new Map<SymbolInfo | undefined, Heading[]>();
  for (const symbol of symbols.declarations) {
    const { name, kind, signature, declaration, extent, container } = symbol;
    if (!declaration || !extent || kind === 'parameter') continue;
    const children: Heading[] = [];
    const whole = { start: Math.min(extent.start, declaration.start), end: Math.max(extent.end, declaration.end) };
    const shown = kind === 'destructor' ? `~${name}` : name;
    (lists.get(container) ?? top).push({ name: shown, kind, signature, declaration, extent: whole, children });
    lists.set(symbol, children);
  }
  return top;
}
