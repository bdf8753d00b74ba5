import type { IntrinsicName } from '../../ir/intrinsics.js';
import type { Declared } from '../../semantics/scope.js';
import type { Description } from '../../semantics/symbols.js';

/** `error` is the type of what has been reported, and fits everywhere. */
export type Type = 'int' | 'string' | 'void' | 'error';

interface Typed extends Declared {
  readonly type: Type;
}

export interface VariableSymbol extends Typed {
  /** Every call has an `implicit` one of its own. A `local` may be a parameter. */
  readonly storage: 'global' | 'implicit' | 'local';
  /** The value that an automatic variable starts with. */
  readonly automatic?: number;
  /** The implicit variable that a local hides. */
  readonly replaces?: VariableSymbol | undefined;
}

export interface FunctionSymbol extends Declared {
  readonly parameters: readonly Typed[];
  readonly result: Type;
  readonly intrinsic?: IntrinsicName;
}

export const AUTOMATIC_VARIABLES: readonly VariableSymbol[] = ['i', 'j'].map((name, automatic) => {
  const about = `An int of which every call has its own, starting at ${automatic}.`;
  return { name, type: 'int', storage: 'implicit', automatic, declaration: undefined, about };
});

function builtIn(names: string[], parameter: string, type: Type, intrinsic: IntrinsicName, about: string) {
  const parameters = [{ name: parameter, type, declaration: undefined }];
  return names.map((name) => ({ name, parameters, result: 'void', intrinsic, declaration: undefined, about }) as const);
}

export const BUILT_INS: readonly FunctionSymbol[] = [
  ...builtIn(['exit'], 'code', 'int', 'exit', 'Ends the program with this exit code.'),
  ...builtIn(['print_int', 'printint'], 'value', 'int', 'printInt', 'Writes an int, without ending the line.'),
  ...builtIn(['print_string', 'printstring'], 'text', 'string', 'print', 'Writes a string, without ending the line.'),
];

type AnySymbol = FunctionSymbol | (Typed & Partial<VariableSymbol>);

export function describeSymbol(symbol: AnySymbol): Description<AnySymbol> {
  if (!('type' in symbol)) return { kind: 'function', type: symbol.result, parameters: symbol.parameters };
  // Replacing an implicit variable keeps its initialiser from running, which an automatic one does not have.
  return { kind: 'variable', type: symbol.type, namedAfter: symbol.replaces?.declaration && symbol.replaces };
}
