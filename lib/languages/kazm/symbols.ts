import type { IntrinsicName } from '../../ir/intrinsics.js';
import type { CheckContext } from '../../semantics/context.js';
import type { Literals } from '../../semantics/recording.js';
import { type Declared, nameSpace, type Scope } from '../../semantics/scope.js';
import type { Description, Parts } from '../../semantics/symbols.js';
import type { Span } from '../../source/span.js';
import type * as ast from './ast.js';
import { BOOL, CHAR, CHARS, DOUBLE, INT, STRING, type Type, typeName, VOID } from './types.js';

interface UserSymbol {
  readonly name: string;
  readonly declaration: Span;
}

export interface VariableSymbol extends Declared {
  readonly storage: 'global' | 'local' | 'parameter' | 'field' | 'me';
  readonly type: Type;
}

export interface FieldSymbol extends VariableSymbol {
  readonly position: number;
  readonly node: ast.VariableDeclaration;
}

export interface FunctionSymbol extends UserSymbol {
  readonly kind: 'function';
  readonly parameters: readonly VariableSymbol[];
  readonly result: Type;
  readonly node: ast.FunctionDeclaration;
  /** For a constructor or a destructor that has its class's name. */
  readonly namedAfter: ClassSymbol | undefined;
}

/** A class, which is also its type. */
export class ClassSymbol implements UserSymbol {
  readonly kind = 'class';
  readonly me: VariableSymbol;
  readonly fields: Scope<FieldSymbol>;
  readonly methods: Scope<FunctionSymbol>;
  /** The names that have been reported as not its members. */
  readonly missingMembers = new Set<string>();
  construct: FunctionSymbol | undefined;
  destruct: FunctionSymbol | undefined;
  /** Whether an initialiser or a length of one of its fields mentions `me`. */
  fieldsUseMe = false;

  constructor(
    readonly name: string,
    readonly declaration: Span,
    context: CheckContext,
  ) {
    this.me = { name: 'me', declaration: undefined, storage: 'me', type: this, about: 'The object at hand.' };
    this.fields = nameSpace(context, 'field', undefined);
    this.methods = nameSpace(context, 'method', undefined);
  }
}

export interface BuiltIn extends Declared {
  readonly kind: 'built-in';
  readonly action: 'println' | 'len' | 'String' | 'next_int' | IntrinsicName;
  /** Missing for one that takes more than one type. */
  readonly parameters: readonly Type[] | undefined;
  readonly result: Type;
  /** Another type that its arguments may have, and are converted from. */
  readonly converts?: Type | undefined;
}

export interface Resize {
  readonly kind: 'resize';
  readonly element: Type;
}

export type Callable = FunctionSymbol | ClassSymbol | BuiltIn;
export type Callee = Callable | Resize;

/** A member of arrays or strings, or a type that is no class. */
interface Provided extends Declared {
  readonly kind: 'field' | 'method' | 'type';
  readonly type: Type;
  readonly parameters?: readonly string[];
}

export type TypeSymbol = Provided | ClassSymbol;
type AnySymbol = VariableSymbol | Callable | Provided;

export function builtIn(
  name: string,
  action: BuiltIn['action'],
  parameters: Type[] | undefined,
  result: Type,
  about: string,
) {
  return { kind: 'built-in', name, declaration: undefined, action, parameters, result, about } as const;
}

function provided(kind: Provided['kind'], name: string, type: Type, about: string): Provided {
  return { kind, name, declaration: undefined, type, about };
}

export const CONCAT: BuiltIn = builtIn('concat', 'concat', [STRING], STRING, 'Gives this string followed by another.');

export const BUILT_INS: readonly BuiltIn[] = [
  builtIn('print', 'print', undefined, VOID, 'Writes its values, without ending the line.'),
  builtIn('println', 'println', undefined, VOID, 'Writes its values, and ends the line.'),
  builtIn('int_print', 'print', [INT], VOID, 'Writes an int, without ending the line.'),
  builtIn('int_println', 'println', [INT], VOID, 'Writes an int, and ends the line.'),
  builtIn('double_print', 'print', [DOUBLE], VOID, 'Writes a double, without ending the line.'),
  builtIn('double_println', 'println', [DOUBLE], VOID, 'Writes a double, and ends the line.'),
  builtIn('char_println', 'println', [CHAR], VOID, 'Writes a char, and ends the line.'),
  builtIn('len', 'len', undefined, INT, 'Gives the length of an array or a string.'),
  builtIn('String', 'String', [CHARS], STRING, 'Makes a string of these chars.'),
  builtIn('string', 'String', [CHARS], STRING, 'Makes a string of these chars.'),
  builtIn('next_int', 'next_int', [], INT, 'Counts: gives 0, then 1, and so on.'),
  builtIn('read_int', 'scanI64', [], INT, 'Gives the next int of the input.'),
  builtIn('read_double', 'scanF64', [], DOUBLE, 'Gives the next double of the input.'),
  builtIn('read_line', 'readText', [], STRING, 'Gives the next line of the input.'),
];

export const SIMPLE_TYPES: readonly TypeSymbol[] = [
  provided('type', 'int', INT, 'A whole number of 64 bits.'),
  provided('type', 'double', DOUBLE, 'A floating-point number of 64 bits.'),
  provided('type', 'bool', BOOL, 'True or false.'),
  provided('type', 'char', CHAR, 'One byte of text.'),
  provided('type', 'String', STRING, 'Text.'),
  provided('type', 'void', VOID, 'The result of a function that gives no value.'),
  provided('type', 'string', STRING, 'Text.'),
];

const LENGTHS = ['len', 'length'].map((name) => provided('field', name, INT, 'The number of elements.'));
export const RESIZE = { ...provided('method', 'resize', VOID, 'Sets the number of elements.'), parameters: ['int'] };
const STRING_FIELDS = [...LENGTHS, provided('field', 'str', CHARS, "The string's chars.")];

export function membersOf(type: Type): { field: readonly (FieldSymbol | Provided)[]; method: readonly AnySymbol[] } {
  if (type.kind === 'class') return { field: [...type.fields.values()], method: [...type.methods.values()] };
  if (type.kind === 'array') return { field: LENGTHS, method: [RESIZE] };
  return type === STRING ? { field: STRING_FIELDS, method: [CONCAT] } : { field: [], method: [] };
}

function partsOf(type: Type): Parts<AnySymbol> {
  const element = (index = -1) => (type.kind === 'array' ? type.element : type.kind === 'tuple' && type.members[index]);
  return {
    members: () => Object.values(membersOf(type)).flat(),
    element: (index) => partsOf(element(index) || VOID),
  };
}

export const LITERALS: Literals<AnySymbol> = { 'string-literal': partsOf(STRING), '[': partsOf(CHARS) };

export function describeSymbol(symbol: AnySymbol): Description<AnySymbol> {
  const typed = (type: Type) => ({ type: typeName(type), parts: partsOf(type) });
  if ('storage' in symbol) return { kind: symbol.storage === 'field' ? 'field' : 'variable', ...typed(symbol.type) };
  if (symbol.kind === 'type') return { kind: 'type', type: symbol.name, signature: `type ${symbol.name}` };
  if ('type' in symbol) return { kind: symbol.kind, parameters: symbol.parameters, ...typed(symbol.type) };
  if (symbol.kind === 'class') {
    const parameters = symbol.construct?.parameters ?? [];
    return { kind: 'class', signature: `class ${symbol.name}`, parameters, ...typed(symbol) };
  }
  const result = typed(symbol.result);
  if (symbol.kind === 'function') {
    const { node, name, parameters, namedAfter } = symbol;
    return { kind: node.role, parameters, namedAfter, isEntry: node.role === 'function' && name === 'main', ...result };
  }
  const parameters = symbol.parameters?.map(typeName) ?? ['…'];
  return { kind: symbol === CONCAT ? 'method' : 'function', parameters, ...result };
}
