import type { Scope } from '../../semantics/scope.js';
import type { Span } from '../../source/span.js';
import type * as ast from './ast.js';
import { CHAR, CHARS, DOUBLE, INT, STRING, type Type, typeName, VOID } from './types.js';

interface UserSymbol {
  readonly name: string;
  readonly declaration: Span;
}

export interface VariableSymbol extends UserSymbol {
  readonly storage: 'global' | 'local' | 'parameter' | 'field' | 'me';
  readonly type: Type;
}

export interface FieldSymbol extends VariableSymbol {
  readonly position: number;
  readonly node: ast.VariableDeclaration;
}

export interface FunctionSymbol extends UserSymbol {
  readonly kind: 'function';
  /** Missing where the list has a syntax error. */
  readonly parameters: readonly VariableSymbol[] | undefined;
  readonly result: Type;
  readonly node: ast.FunctionDeclaration;
}

/** A class, which is also its type. */
export class ClassSymbol implements UserSymbol {
  readonly kind = 'class';
  readonly me: VariableSymbol;
  readonly fields = new Map<string, FieldSymbol>();
  /** The names that have been reported as not its members. */
  readonly missingMembers = new Set<string>();
  construct: FunctionSymbol | undefined;
  destruct: FunctionSymbol | undefined;
  /** Whether an initialiser or a length of one of its fields mentions `me`. */
  fieldsUseMe = false;

  constructor(
    readonly name: string,
    readonly declaration: Span,
    readonly methods: Scope<FunctionSymbol>,
  ) {
    this.me = { name: 'me', declaration, storage: 'me', type: this };
  }
}

export interface BuiltIn {
  readonly kind: 'built-in';
  readonly name: string;
  readonly declaration: undefined;
  readonly action: 'print' | 'println' | 'len' | 'String' | 'concat' | 'next_int' | 'scanI64' | 'scanF64' | 'readText';
  /** Missing for one that takes more than one type. */
  readonly parameters: readonly Type[] | undefined;
  readonly result: Type;
}

export interface Resize {
  readonly kind: 'resize';
  readonly element: Type;
}

export type Callable = FunctionSymbol | ClassSymbol | BuiltIn;
export type Callee = Callable | Resize;

function builtIn(name: string, action: BuiltIn['action'], parameters: Type[] | undefined, result: Type): BuiltIn {
  return { kind: 'built-in', name, declaration: undefined, action, parameters, result };
}

export const CONCAT = builtIn('concat', 'concat', [STRING], STRING);

export const BUILT_INS: readonly BuiltIn[] = [
  builtIn('print', 'print', undefined, VOID),
  builtIn('println', 'println', undefined, VOID),
  builtIn('int_print', 'print', [INT], VOID),
  builtIn('int_println', 'println', [INT], VOID),
  builtIn('double_print', 'print', [DOUBLE], VOID),
  builtIn('double_println', 'println', [DOUBLE], VOID),
  builtIn('char_println', 'println', [CHAR], VOID),
  builtIn('len', 'len', undefined, INT),
  builtIn('String', 'String', [CHARS], STRING),
  builtIn('string', 'String', [CHARS], STRING),
  builtIn('next_int', 'next_int', [], INT),
  builtIn('read_int', 'scanI64', [], INT),
  builtIn('read_double', 'scanF64', [], DOUBLE),
  builtIn('read_line', 'readText', [], STRING),
];

/** For an editor's hover. */
export function signature(symbol: VariableSymbol | Callable): string {
  if (!('kind' in symbol)) return `${symbol.name}: ${typeName(symbol.type)}`;
  if (symbol.kind === 'class') return `class ${symbol.name}`;
  const parameters = symbol.kind === 'function' ? symbol.parameters?.map(signature) : symbol.parameters?.map(typeName);
  return `${symbol.name}(${parameters?.join(', ') ?? '…'}): ${typeName(symbol.result)}`;
}
