import type { IntrinsicName } from '../../ir/intrinsics.js';
import type { Declared } from '../../semantics/scope.js';

/** `error` is the type of what has been reported, and fits everywhere. */
export type Type = 'int' | 'string' | 'void' | 'error';

export interface VariableSymbol extends Declared {
  readonly type: Type;
  /** Every call has an `implicit` one of its own. A `local` may be a parameter. */
  readonly storage: 'global' | 'implicit' | 'local';
  /** The value that an automatic variable starts with. */
  readonly automatic?: number;
  /** The implicit variable that a local hides. */
  readonly replaces?: VariableSymbol | undefined;
}

export interface FunctionSymbol extends Declared {
  readonly parameters: readonly (Declared & { readonly type: Type })[];
  readonly result: Type;
  readonly intrinsic?: IntrinsicName;
}

export const AUTOMATIC_VARIABLES: readonly VariableSymbol[] = [
  { name: 'i', type: 'int', storage: 'implicit', automatic: 0, declaration: undefined },
  { name: 'j', type: 'int', storage: 'implicit', automatic: 1, declaration: undefined },
];

function builtIn(name: string, parameter: string, type: Type, intrinsic: IntrinsicName): FunctionSymbol {
  const parameters = [{ name: parameter, type, declaration: undefined }];
  return { name, parameters, result: 'void', intrinsic, declaration: undefined };
}

export const BUILT_INS: readonly FunctionSymbol[] = [
  builtIn('exit', 'code', 'int', 'exit'),
  builtIn('print_int', 'value', 'int', 'printInt'),
  builtIn('printint', 'value', 'int', 'printInt'),
  builtIn('print_string', 'text', 'string', 'print'),
  builtIn('printstring', 'text', 'string', 'print'),
];

/** `n: int`, or `fact(n: int): int`. */
export function signature(symbol: FunctionSymbol | FunctionSymbol['parameters'][number]): string {
  if ('type' in symbol) return `${symbol.name}: ${symbol.type}`;
  return `${symbol.name}(${symbol.parameters.map(signature).join(', ')}): ${symbol.result}`;
}
