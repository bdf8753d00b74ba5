// Rules that several languages have, each with its one wording.

import { $arrayLimit } from '../../runtime-js/values/arrays.js';
import type { Remark, Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { count, grouped, placeholderIn, quote } from '../source/wording.js';
import type { Node, StringLiteral } from '../syntax/node.js';
import { type Declared, declaredHere } from './scope.js';

/** The parameters that a call's arguments are for. With too many or too few, none: there is no telling which is which. */
export function matchParameters<Parameter>(
  report: Reporter,
  call: Span & { readonly arguments: readonly Node[] },
  callee: (Declared & { readonly parameters: readonly Parameter[] | undefined }) | undefined,
): readonly Parameter[] {
  if (!callee?.parameters) return [];
  const [wanted, given] = [callee.parameters.length, call.arguments.length];
  if (wanted === given) return callee.parameters;
  const message = `${quote(callee.name)} takes ${count(wanted, 'argument')}, but is given ${given}`;
  const [first] = call.arguments as readonly (StringLiteral | Node<'Other'>)[];
  const placeholder = given > wanted && !callee.declaration && first?.kind === 'String' && placeholderIn(first.value);
  const hint = placeholder
    ? `no value takes the place of ${quote(placeholder)}: print the text and each value by itself`
    : undefined;
  report.error('wrong-argument-count', call, message, { notes: [declaredHere(callee)], hint });
  return [];
}

/** Checks a declared number of elements. `packed` is for 32-bit ints, floats, bools and chars. */
export function checkArraySize(report: Reporter, declaration: Span, elements: number, packed: boolean): boolean {
  const limit = $arrayLimit(packed);
  if (elements <= limit) return true;
  report.error('array-too-large', declaration, `this array has more than the limit of ${grouped(limit)} elements`);
  return false;
}

/** Reports an element of `what` that has not one index for each dimension. */
export function reportIndexCount(
  report: Reporter,
  element: Span,
  what: string,
  wanted: number,
  given: number,
  notes: readonly (Remark | undefined)[],
): void {
  const message = `${what} has ${count(wanted, 'dimension')}, but is given ${count(given, 'index', 'indices')}`;
  report.error('wrong-index-count', element, message, {
    notes,
    hint: 'give exactly one index for each dimension; a row is not a value',
  });
}

export function reportMissingMain(report: Reporter, names: Iterable<string>, hint: string): void {
  const near = [...names].find((name) => name.toLowerCase() === 'main' && name !== 'main');
  report.error('missing-main', { start: 0, end: 0 }, 'the program has no function `main`', {
    hint: near ? `rename ${quote(near)} to \`main\`` : hint,
  });
}
