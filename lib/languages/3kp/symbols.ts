import type { Declared } from '../../semantics/scope.js';
import type { TypeName } from './lexer.js';

/** What a name stands for. It points at no node, so the checked tree is still a tree. */
export type NameSymbol = Declared &
  (
    | { readonly kind: 'variable'; readonly type: TypeName; readonly dimensions: readonly number[] }
    | { readonly kind: 'function'; readonly arity: number; readonly signature: string }
    | { readonly kind: 'print' }
  );

/** A declaration as 3KP writes it. */
export function signature(symbol: NameSymbol): string {
  if (symbol.kind === 'variable') {
    return `${symbol.type} ${symbol.name}${symbol.dimensions.map((size) => `[${size}]`).join('')}`;
  }
  return symbol.kind === 'function' ? symbol.signature : 'print(values…)';
}
