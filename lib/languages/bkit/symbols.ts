import type { IntrinsicName } from '../../ir/intrinsics.js';
import type { Declared } from '../../semantics/scope.js';
import { BOOL, FLOAT, INT, STRING, type Type, typeName, VOID } from './types.js';

export interface VariableSymbol extends Declared {
  readonly kind: 'variable';
  readonly type: Type;
  /** Set on an array that is too large to allocate, and that nothing uses. */
  leftOut?: boolean;
}

export interface FunctionSymbol extends Declared {
  readonly kind: 'function';
  readonly parameters: readonly VariableSymbol[];
  readonly result: Type;
  /** What a built-in does. `convert` turns its argument into its result's type. */
  readonly builtIn?: IntrinsicName | 'convert';
}

export type BkitSymbol = VariableSymbol | FunctionSymbol;

function builtIn(
  name: string,
  parameter: Type | undefined,
  result: Type,
  does: IntrinsicName | 'convert',
): FunctionSymbol {
  const parameters: VariableSymbol[] = parameter
    ? [{ kind: 'variable', name: 'arg', type: parameter, declaration: undefined }]
    : [];
  return { kind: 'function', name, parameters, result, builtIn: does, declaration: undefined };
}

export const BUILT_INS: readonly FunctionSymbol[] = [
  builtIn('print', STRING, VOID, 'print'),
  builtIn('printStr', STRING, VOID, 'print'),
  builtIn('printStrLn', STRING, VOID, 'printLine'),
  builtIn('printLn', undefined, VOID, 'printLine'),
  builtIn('read', undefined, STRING, 'readLine'),
  builtIn('int_of_float', FLOAT, INT, 'convert'),
  builtIn('float_of_int', INT, FLOAT, 'convert'),
  builtIn('float_to_int', INT, FLOAT, 'convert'),
  builtIn('int_of_string', STRING, INT, 'parseI32'),
  builtIn('float_of_string', STRING, FLOAT, 'parseF32'),
  builtIn('bool_of_string', STRING, BOOL, 'parseBool'),
  builtIn('string_of_int', INT, STRING, 'formatInt'),
  builtIn('string_of_float', FLOAT, STRING, 'formatF32'),
  builtIn('string_of_bool', BOOL, STRING, 'formatBool'),
];

/** `n: int`, or `fact(n: int): int`. */
export function signature(symbol: BkitSymbol): string {
  if (symbol.kind === 'variable') return `${symbol.name}: ${typeName(symbol.type)}`;
  return `${symbol.name}(${symbol.parameters.map(signature).join(', ')}): ${typeName(symbol.result)}`;
}
