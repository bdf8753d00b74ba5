// Rules that several languages have, each with its one wording.
import { $arrayLimit } from '../../runtime-js/arrays.js';
import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { count, grouped, quote } from '../source/wording.js';
import type { Declared } from './scope.js';

export function checkArgumentCount(
  report: Reporter,
  call: Span,
  callee: Declared,
  wanted: number,
  given: number,
): boolean {
  if (wanted === given) return true;
  const message = `${quote(callee.name)} takes ${count(wanted, 'argument')}, but is given ${given}`;
  report.error('wrong-argument-count', call, message, {
    notes: [callee.declaration && { message: `${quote(callee.name)} is declared here`, span: callee.declaration }],
  });
  return false;
}

/** The value of an integer literal that may have a `0x` or `0o` prefix. One of absurd length gives 2^128. */
export function integerValue(text: string): bigint {
  return text.replace(/^0[xo]?0*/i, '').length > 64 ? 1n << 128n : BigInt(text);
}

/** Checks that an integer literal fits. Directly after a minus sign it may be one larger. */
export function checkIntegerRange(
  report: Reporter,
  literal: Span,
  value: bigint,
  bits: 32 | 64,
  negated: boolean,
): boolean {
  const largest = bits === 32 ? 0x7fff_ffffn : 0x7fff_ffff_ffff_ffffn;
  if (value <= largest || (negated && value === largest + 1n)) return true;
  report.error('integer-too-large', literal, `this number does not fit in a ${bits}-bit int`, {
    notes: [{ message: `ints go from ${-largest - 1n} to ${largest}` }],
  });
  return false;
}

/** Checks a declared number of elements. `packed` is for 32-bit ints, floats, bools and chars. */
export function checkArraySize(report: Reporter, declaration: Span, elements: number, packed: boolean): boolean {
  const limit = $arrayLimit(packed);
  if (elements <= limit) return true;
  report.error('array-too-large', declaration, `this array has more than the limit of ${grouped(limit)} elements`);
  return false;
}

export function reportOutsideLoop(report: Reporter, jump: Span, keyword: string): void {
  report.error('not-in-loop', jump, `${quote(keyword)} is not inside a loop`);
}

export function reportMissingMain(report: Reporter, names: Iterable<string>, hint: string): void {
  const near = [...names].find((name) => name.toLowerCase() === 'main' && name !== 'main');
  report.error('missing-main', { start: 0, end: 0 }, 'the program has no function `main`', {
    hint: near ? `rename ${quote(near)} to \`main\`` : hint,
  });
}
