import type { IntrinsicName } from '../../ir/intrinsics.js';
import type { Declared } from '../../semantics/scope.js';
import type { Description } from '../../semantics/symbols.js';
import { BOOL, FLOAT, INT, originOf, STRING, type Type, typeName, VOID } from './types.js';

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

type Does = IntrinsicName | 'convert';

function builtIn(name: string, type: Type | undefined, result: Type, does: Does, about: string): FunctionSymbol {
  const parameters = type ? [{ kind: 'variable', name: 'arg', type, declaration: undefined } as const] : [];
  return { kind: 'function', name, parameters, result, builtIn: does, declaration: undefined, about };
}

export const BUILT_INS: readonly FunctionSymbol[] = [
  builtIn('print', STRING, VOID, 'print', 'Writes a string, without ending the line.'),
  builtIn('printStr', STRING, VOID, 'print', 'Writes a string, without ending the line.'),
  builtIn('printStrLn', STRING, VOID, 'printLine', 'Writes a string, and ends the line.'),
  builtIn('printLn', undefined, VOID, 'printLine', 'Ends the line.'),
  builtIn('read', undefined, STRING, 'readLine', 'Gives the next line of the input.'),
  builtIn('int_of_float', FLOAT, INT, 'convert', 'Gives a float without its fraction.'),
  builtIn('float_of_int', INT, FLOAT, 'convert', 'Gives the float nearest to an int.'),
  builtIn('float_to_int', INT, FLOAT, 'convert', 'Gives the float nearest to an int, despite its name.'),
  builtIn('int_of_string', STRING, INT, 'parseI32', 'Gives the int that a string spells.'),
  builtIn('float_of_string', STRING, FLOAT, 'parseF32', 'Gives the float that a string spells.'),
  builtIn('bool_of_string', STRING, BOOL, 'parseBool', 'Gives the bool that a string spells.'),
  builtIn('string_of_int', INT, STRING, 'formatInt', 'Gives an int as text.'),
  builtIn('string_of_float', FLOAT, STRING, 'formatF32', 'Gives a float as text.'),
  builtIn('string_of_bool', BOOL, STRING, 'formatBool', 'Gives a bool as text.'),
];

export function describeSymbol(symbol: BkitSymbol): Description<BkitSymbol> {
  const [type, parameters] = symbol.kind === 'variable' ? [symbol.type] : [symbol.result, symbol.parameters];
  const inferred = symbol.declaration && { at: originOf(type)?.settledAt };
  const isEntry = symbol.kind === 'function' && symbol.name === 'main';
  return { kind: symbol.kind, type: typeName(type), parameters, inferred, isEntry };
}
