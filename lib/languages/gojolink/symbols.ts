import type { Declared } from '../../semantics/scope.js';
import type { Span } from '../../source/span.js';

/** Each type has a namespace of its own. */
export type Type = 'int' | 'int[]';

export interface VariableSymbol extends Declared {
  readonly type: Type;
  /** The parameter, or the name in the first statement that sets it. */
  readonly declaration: Span;
  /** The block of that statement. */
  readonly home: Span;
  /** Whether it is mentioned after its home has ended, where it may never have been set. */
  outlivesHome: boolean;
}

export interface FunctionSymbol extends Declared {
  readonly declaration: Span;
  readonly parameters: readonly VariableSymbol[];
}

/** `n: int`, or `sum(items: int[]): int`. */
export function signature(symbol: VariableSymbol | FunctionSymbol): string {
  return 'type' in symbol
    ? `${symbol.name}: ${symbol.type}`
    : `${symbol.name}(${symbol.parameters.map(signature).join(', ')}): int`;
}
