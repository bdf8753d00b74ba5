// BKIT's types, and their inference by unification.
import type { Span } from '../../source/span.js';
import { withArticle } from '../../source/wording.js';

interface Primitive {
  /** `error` is the type of what has been reported already. It fits everywhere. */
  readonly kind: 'int' | 'float' | 'bool' | 'string' | 'void' | 'error';
}

export interface ArrayType {
  readonly kind: 'array';
  readonly dimensions: readonly number[];
  readonly element: Type;
}

/** The code that settled an unknown, and the type that stood there: the unknown itself, or one linked to it. */
interface Origin {
  readonly span: Span;
  readonly through: Type;
}

/** A type that is settled at its first use, for good. */
interface Unknown {
  readonly kind: 'unknown';
  /** A variable or an element can become only an int, float, bool or string. A result can also be an array or void. */
  scalar: boolean;
  binding?: Type;
  origin?: Origin;
  /** Where it first met another unknown. */
  linkedAt?: Span;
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

/** Where a type, or an array's element type, was inferred, and where it was linked if that was by way of another. */
export function originOf(type: Type): { settledAt: Span; linkedAt: Span | undefined } | undefined {
  if (type.kind === 'array') return originOf(type.element);
  const origin = lastLink(type)?.origin;
  if (!origin || type.kind !== 'unknown') return undefined;
  return { settledAt: origin.span, linkedAt: origin.through === type ? undefined : type.linkedAt };
}

/** Takes back what was inferred, at `span` or else anywhere, once it is in doubt. Later uses then pass in silence. */
export function retract(type: Type, span?: Span): void {
  const last = lastLink(type);
  if (last && (!span || last.origin?.span === span)) last.binding = ERROR;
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
type Agreement = 'agree' | 'differ' | 'open';

/** Makes two types one, settling what is unknown in either. */
export function unify(left: Type, right: Type, span: Span, linkUnknowns = true): Agreement {
  const a = resolve(left);
  const b = resolve(right);
  if (a.kind === 'unknown' && b.kind === 'unknown') {
    if (!linkUnknowns) return 'open';
    for (const type of [left, right]) if (type.kind === 'unknown') type.linkedAt ??= span;
    b.scalar ||= a.scalar;
    if (a !== b) a.binding = b;
    return 'agree';
  }
  if (a.kind === 'unknown') return bind(a, b, { span, through: left }, linkUnknowns);
  if (b.kind === 'unknown') return bind(b, a, { span, through: right }, linkUnknowns);
  if (a.kind === 'error' || b.kind === 'error') return 'agree';
  if (a.kind !== 'array' || b.kind !== 'array') return a.kind === b.kind ? 'agree' : 'differ';
  return sameShape(a.dimensions, b.dimensions) ? unify(a.element, b.element, span, linkUnknowns) : 'differ';
}

function bind(open: Unknown, type: Type, origin: Origin, linkUnknowns: boolean): Agreement {
  // A variable stays open, so that its other uses are still checked against each other.
  if (open.scalar && type.kind === 'error') return 'agree';
  if (open.scalar && (type.kind === 'array' || type.kind === 'void')) return 'differ';
  if (!linkUnknowns && type.kind === 'array' && resolve(type.element).kind === 'unknown') return 'open';
  open.binding = type;
  open.origin = origin;
  return 'agree';
}

export function dimensionsOf(type: Type): readonly number[] {
  const known = resolve(type);
  return known.kind === 'array' ? known.dimensions : [];
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((dimension, n) => dimension === b[n]);
}

/** `[2][3]`. */
export function shapeName(dimensions: readonly number[]): string {
  return dimensions.map((size) => `[${size}]`).join('');
}

/** `int`, `float[2][3]`. What is still unknown is called `open`, which after checking is `int`. */
export function typeName(type: Type, open = 'int'): string {
  const known = resolve(type);
  if (known.kind === 'array') return typeName(known.element, open) + shapeName(known.dimensions);
  if (known.kind === 'error') return '?';
  return known.kind === 'unknown' ? open : known.kind;
}

/** `an int`, `a float[2] array`, `a single value`. */
export function describe(type: Type): string {
  const known = resolve(type);
  if (known.kind === 'unknown') return 'a single value';
  if (known.kind === 'void') return 'without a value';
  return withArticle(known.kind === 'array' ? `${typeName(known, '')} array` : known.kind);
}
