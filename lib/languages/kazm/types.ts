import { quote, withArticle } from '../../source/wording.js';
import type { ClassSymbol } from './symbols.js';

/** `error` is the type of what has been reported already. It fits everywhere. */
export interface SimpleType {
  readonly kind: 'int' | 'double' | 'bool' | 'char' | 'String' | 'void' | 'error';
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Only a fixed array has its length in its type. */
  readonly length: number | undefined;
}

export interface TupleType {
  readonly kind: 'tuple';
  readonly members: readonly Type[];
}

export type Type = SimpleType | ArrayType | TupleType | ClassSymbol;

export const INT: SimpleType = { kind: 'int' };
export const DOUBLE: SimpleType = { kind: 'double' };
export const BOOL: SimpleType = { kind: 'bool' };
export const CHAR: SimpleType = { kind: 'char' };
export const STRING: SimpleType = { kind: 'String' };
export const VOID: SimpleType = { kind: 'void' };
export const ERROR: SimpleType = { kind: 'error' };
export const CHARS = arrayOf(CHAR);

export function arrayOf(element: Type, length?: number): ArrayType {
  return { kind: 'array', element, length };
}

/** Whether a value of type `given` can be stored as a `wanted`. The one conversion is from a fixed array. */
export function fits(given: Type, wanted: Type): boolean {
  if (given === wanted || given === ERROR || wanted === ERROR) return true;
  if (given.kind === 'array' && wanted.kind === 'array') {
    return (wanted.length === undefined || wanted.length === given.length) && fits(given.element, wanted.element);
  }
  if (given.kind !== 'tuple' || wanted.kind !== 'tuple' || given.members.length !== wanted.members.length) return false;
  return given.members.every((member, n) => fits(member, wanted.members[n] ?? ERROR));
}

/** The type with every fixed array in it made resizable. */
export function unfixed(type: Type): Type {
  if (type.kind === 'array') return arrayOf(unfixed(type.element));
  return type.kind === 'tuple' ? { kind: 'tuple', members: type.members.map(unfixed) } : type;
}

/** The classes that the type names. */
export function classesIn(type: Type): ClassSymbol[] {
  if (type.kind === 'array') return classesIn(type.element);
  if (type.kind === 'tuple') return type.members.flatMap(classesIn);
  return type.kind === 'class' ? [type] : [];
}

/** As it is written in a program. */
export function typeName(type: Type): string {
  let brackets = '';
  let base = type;
  for (; base.kind === 'array'; base = base.element) brackets += `[${base.length ?? ''}]`;
  return (/\d/.test(brackets) ? 'array ' : '') + baseName(base) + brackets;
}

function baseName(type: Exclude<Type, ArrayType>): string {
  if (type.kind === 'tuple') return `tuple (${type.members.map(typeName).join(', ')})`;
  if (type.kind === 'class') return type.name;
  return type === ERROR ? '?' : type.kind;
}

/** For a message: "an `int`". */
export function aType(type: Type): string {
  return withArticle(quote(typeName(type)));
}
