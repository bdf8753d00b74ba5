import type { Declared } from '../../semantics/scope.js';
import type { Description } from '../../semantics/symbols.js';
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

type Method = Declared & { readonly parameters: readonly string[]; readonly result: string };
type AnySymbol = VariableSymbol | FunctionSymbol | Method;

const ARRAY_METHODS: readonly Method[] = [
  { name: 'get', parameters: ['index: int'], result: 'int', about: 'Gives the item at an index, counted from 0.' },
  { name: 'assign', parameters: ['index: int', 'value: int'], result: 'void', about: 'Replaces the item at an index.' },
  { name: 'length', parameters: [], result: 'int', about: 'Gives the number of items.' },
].map((method) => ({ ...method, declaration: undefined }));

export function describeSymbol(symbol: AnySymbol): Description<AnySymbol> {
  if ('result' in symbol) return { kind: 'method', type: symbol.result, parameters: symbol.parameters };
  if ('parameters' in symbol) {
    return { kind: 'function', type: 'int', parameters: symbol.parameters, isEntry: symbol.name === 'main' };
  }
  return {
    kind: 'variable',
    type: symbol.type,
    isDeclaredByUse: true,
    parts: symbol.type === 'int' ? undefined : { members: () => ARRAY_METHODS },
  };
}
