import type { SymbolInfo } from '../../semantics/symbols.js';

/** What a function is called in a list of calls. Code outside all functions has no symbol. */
export function titleOf(symbol: SymbolInfo | undefined): string {
  if (!symbol) return 'top level';
  const { kind, name, container } = symbol;
  if (kind === 'destructor') return `~${container?.name}`;
  return kind === 'method' ? `${container?.name}.${name}` : name;
}
