import type { Declared } from '../../semantics/scope.js';
import type { Description } from '../../semantics/symbols.js';
import type { TypeName } from './lexer.js';

/** What a name stands for. It points at no node, so the checked tree is still a tree. */
export type NameSymbol = Declared &
  (
    | { readonly kind: 'variable'; readonly type: TypeName; readonly dimensions: readonly number[] }
    | { readonly kind: 'function'; readonly type: TypeName; readonly parameters: readonly NameSymbol[] }
    | { readonly kind: 'print' }
  );

export const PRINT: NameSymbol = {
  kind: 'print',
  name: 'print',
  declaration: undefined,
  about: 'Writes its values, and ends the line.',
};

export function describeSymbol(symbol: NameSymbol): Description<NameSymbol> {
  if (symbol.kind === 'print')
    return { kind: 'function', type: 'void', parameters: ['values…'], signature: 'print(values…)' };
  const { type, name } = symbol;
  if (symbol.kind === 'function') {
    const list = symbol.parameters.map((parameter) => describeSymbol(parameter).signature).join(', ');
    return { kind: 'function', type, parameters: symbol.parameters, signature: `${type} ${name}(${list})` };
  }
  const shape = symbol.dimensions.map((size) => `[${size}]`).join('');
  return { kind: 'variable', type: type + shape, signature: `${type} ${name}${shape}` };
}
