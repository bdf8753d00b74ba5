/** `char` is an unsigned byte. `string` is immutable Unicode text. Integers wrap; floats round after every operation. */
export type ScalarKind = 'void' | 'bool' | 'char' | 'i32' | 'i64' | 'f32' | 'f64' | 'string';

export interface ScalarType {
  readonly kind: ScalarKind;
  /** Set only by a pass: an `i64` that is expected to use all its bits, and is held to suit that. */
  readonly wide?: true;
}

/** Scalars in a shape that is known at compile time, stored flat in row-major order. */
export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly dimensions: readonly number[];
}

/** Elements of any type, whose number is known at run time. */
export interface ListType {
  readonly kind: 'list';
  readonly element: Type;
  /** A list of chars that holds UTF-8 text, and is a string to a host. */
  readonly text?: boolean;
}

export interface TupleType {
  readonly kind: 'tuple';
  readonly members: readonly Type[];
}

export interface RecordField {
  readonly name: string;
  type: Type;
}

/** Two record types are the same only if they are one object. */
export interface RecordType {
  readonly kind: 'record';
  readonly name: string;
  readonly fields: RecordField[];
  readonly at: number;
}

/** A value of an aggregate type is a reference. A language that passes values says so with `copy`. */
export type Aggregate = ArrayType | ListType | TupleType | RecordType;
export type Type = ScalarType | Aggregate;

export const VOID: ScalarType = { kind: 'void' };
export const BOOL: ScalarType = { kind: 'bool' };
export const CHAR: ScalarType = { kind: 'char' };
export const I32: ScalarType = { kind: 'i32' };
export const I64: ScalarType = { kind: 'i64' };
export const WIDE: ScalarType = { kind: 'i64', wide: true };
export const F32: ScalarType = { kind: 'f32' };
export const F64: ScalarType = { kind: 'f64' };
export const STRING: ScalarType = { kind: 'string' };
export const TEXT: ListType = { kind: 'list', element: CHAR, text: true };

export function arrayOf(element: Type, dimensions: readonly number[]): ArrayType {
  return { kind: 'array', element, dimensions };
}

export function listOf(element: Type): ListType {
  return { kind: 'list', element };
}

export function isAggregate(type: Type): type is Aggregate {
  return type.kind === 'array' || type.kind === 'list' || type.kind === 'tuple' || type.kind === 'record';
}

export function isInteger({ kind }: Type): boolean {
  return kind === 'i32' || kind === 'i64' || kind === 'char';
}

export function isWide(type: Type): boolean {
  return type.kind === 'i64' && type.wide === true;
}

export function elementCount({ dimensions }: ArrayType): number {
  return dimensions.reduce((product, dimension) => product * dimension, 1);
}

export function elementOf(type: Type): Type {
  if (type.kind === 'array' || type.kind === 'list') return type.element;
  throw new Error(`${typeName(type)} has no elements`);
}

/** The types of a record's fields or a tuple's members. */
export function membersOf(type: Type): readonly Type[] {
  if (type.kind === 'tuple') return type.members;
  if (type.kind === 'record') return type.fields.map((field) => field.type);
  throw new Error(`${typeName(type)} has no members`);
}

export function typeName(type: Type): string {
  if (isWide(type)) return 'wide';
  switch (type.kind) {
    case 'array':
      return typeName(type.element) + type.dimensions.map((dimension) => `[${dimension}]`).join('');
    case 'list':
      return type.text ? 'text' : `${typeName(type.element)}[]`;
    case 'tuple':
      return `(${type.members.map(typeName).join(', ')})`;
    case 'record':
      return type.name;
    default:
      return type.kind;
  }
}
