/** `char` is an unsigned byte. `string` is immutable Unicode text. Integers wrap; floats round after every operation. */
export type ScalarKind = 'void' | 'bool' | 'char' | 'i32' | 'i64' | 'f32' | 'f64' | 'string';

export interface ScalarType {
  readonly kind: ScalarKind;
  /** The other representation of an `i64`: always a bigint, which suits one that uses all its bits. */
  readonly wide?: true;
}

/**
 * How an array or a list is held. Without a layout it is a typed array if one can hold its elements, and else a plain one.
 *
 * - `slab`: the same, but a small typed array is cut from a larger buffer.
 * - `adaptive`: a plain array while it is short or changes by single elements, and else a typed one.
 * - `growable`: a typed array with spare capacity, and a length of its own.
 */
export type Layout = 'slab' | 'adaptive' | 'growable';

/** Scalars in a shape that is known at compile time, stored flat in row-major order. */
export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly dimensions: readonly number[];
  readonly layout?: 'slab' | undefined;
}

/** Elements of any type, whose number is known at run time. */
export interface ListType {
  readonly kind: 'list';
  readonly element: Type;
  /** A list of chars that holds UTF-8 text, and is a string to a host. */
  readonly text?: boolean;
  readonly layout?: Layout | undefined;
  /**
   * An adaptive or growable list holds `i64`s in 32 bits. If it `widens`, each store first tests whether the list must
   * become a plain array. If not, every value that is ever stored in it fits.
   */
  readonly widens?: boolean | undefined;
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

export function isIndexed(type: Type): type is ArrayType | ListType {
  return type.kind === 'array' || type.kind === 'list';
}

export function layoutOf(type: Type): Layout | undefined {
  return isIndexed(type) ? type.layout : undefined;
}

/** Whether a value of one type may stand for one of the other. That takes the same representation too. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || a.kind === 'record' || layoutOf(a) !== layoutOf(b)) return false;
  if (a.kind === 'list' && b.kind === 'list') return !a.widens === !b.widens && sameType(a.element, b.element);
  if (a.kind === 'array' && b.kind === 'array')
    return String(a.dimensions) === String(b.dimensions) && sameType(a.element, b.element);
  if (a.kind !== 'tuple' || b.kind !== 'tuple') return isWide(a) === isWide(b);
  return (
    a.members.length === b.members.length && a.members.every((member, n) => sameType(member, b.members[n] ?? VOID))
  );
}

export function elementCount({ dimensions }: ArrayType): number {
  return dimensions.reduce((product, dimension) => product * dimension, 1);
}

export function elementOf(type: Type): Type {
  if (isIndexed(type)) return type.element;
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
      return typeName(type.element) + type.dimensions.map((size) => `[${size}]`).join('') + layoutName(type);
    case 'list':
      return (type.text ? 'text' : `${typeName(type.element)}[]`) + layoutName(type);
    case 'tuple':
      return `(${type.members.map(typeName).join(', ')})`;
    case 'record':
      return type.name;
    default:
      return type.kind;
  }
}

function layoutName(type: ArrayType | ListType): string {
  return type.layout ? `<${type.layout}${type.kind === 'list' && type.widens ? ', widens' : ''}>` : '';
}
