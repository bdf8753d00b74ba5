// BKIT's types, and their inference by unification.
import type { Span } from '../../source/span.js';
import { withArticle } from '../../source/wording.js';

export interface Primitive {
  /** `error` is the type of what has been reported already. It fits everywhere. */
  readonly kind: 'int' | 'float' | 'bool' | 'string' | 'void' | 'error';
}

export interface ArrayType {
  readonly kind: 'array';
  readonly dimensions: readonly number[];
  readonly element: Type;
}

/** A type that is settled at its first use, for good. */
export interface Unknown {
  readonly kind: 'unknown';
  /** A variable or an element can become only an int, float, bool or string. A result can also be an array or void. */
  scalar: boolean;
  binding?: Type;
  /** The code that settled it. */
  origin?: Span;
}

export type Type = Primitive | ArrayType | Unknown;

export const INT: Primitive = { kind: 'int' };
export const FLOAT: Primitive = { kind: 'float' };
export const BOOL: Primitive = { kind: 'bool' };
export const STRING: Primitive = { kind: 'string' };
export const VOID: Primitive = { kind: 'void' };
export const ERROR: Primitive = { kind: 'error' };
export const PRIMITIVES = { int: INT, float: FLOAT, bool: BOOL, string: STRING };

export function unknown(scalar: boolean): Unknown {
  return { kind: 'unknown', scalar };
}

/** Follows bindings. An `unknown` that comes back is still open. */
export function resolve(type: Type): Type {
  const last = lastLink(type);
  return last?.binding ?? last ?? type;
}

/** Where the type, or an array's element type, was inferred. */
export function originOf(type: Type): Span | undefined {
  return type.kind === 'array' ? originOf(type.element) : lastLink(type)?.origin;
}

/** The last unknown in a chain of bindings. The chain is shortened on the way, which keeps inference linear. */
function lastLink(type: Type): Unknown | undefined {
  if (type.kind !== 'unknown') return undefined;
  let link = type;
  while (link.binding?.kind === 'unknown') {
    const next: Unknown = link.binding;
    if (next.binding?.kind === 'unknown') link.binding = next.binding;
    link = next;
  }
  return link;
}

/** `open` means that two unknowns met and were not allowed to be linked. */
export type Agreement = 'agree' | 'differ' | 'open';

/** Makes two types one, settling what is unknown in either. */
export function unify(left: Type, right: Type, origin: Span, linkUnknowns: boolean): Agreement {
  const a = resolve(left);
  const b = resolve(right);
  if (a.kind === 'error' || b.kind === 'error') return 'agree';
  if (a.kind === 'unknown') return bind(a, b, origin, linkUnknowns);
  if (b.kind === 'unknown') return bind(b, a, origin, linkUnknowns);
  if (a.kind !== 'array' || b.kind !== 'array') return a.kind === b.kind ? 'agree' : 'differ';
  return sameShape(a.dimensions, b.dimensions) ? unify(a.element, b.element, origin, linkUnknowns) : 'differ';
}

function bind(open: Unknown, type: Type, origin: Span, linkUnknowns: boolean): Agreement {
  if (open.scalar && (type.kind === 'array' || type.kind === 'void')) return 'differ';
  if (!linkUnknowns && resolve(type.kind === 'array' ? type.element : type).kind === 'unknown') return 'open';
  if (type === open) return 'agree';
  if (type.kind === 'unknown') type.scalar ||= open.scalar;
  open.binding = type;
  open.origin = origin;
  return 'agree';
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((dimension, n) => dimension === b[n]);
}

/** `int`, `float[2][3]`. What is still unknown is called `open`, which after checking is `int`. */
export function typeName(type: Type, open = 'int'): string {
  const known = resolve(type);
  if (known.kind === 'array')
    return typeName(known.element, open) + known.dimensions.map((size) => `[${size}]`).join('');
  return known.kind === 'unknown' ? open : known.kind;
}

/** `an int`, `a float[2] array`, `a single value`. */
export function describe(type: Type): string {
  const known = resolve(type);
  if (known.kind === 'unknown') return 'a single value';
  if (known.kind === 'void') return 'without a value';
  return withArticle(known.kind === 'array' ? `${typeName(known, '')} array` : known.kind);
}
