// Printing several values in the manner of C's printf.

import * as b from '../ir/build.js';
import { isInert, mayWrite } from '../ir/inert.js';
import type { IntrinsicName } from '../ir/intrinsics.js';
import type { Expression, Statement } from '../ir/nodes.js';
import { I32, type Type, typeName } from '../ir/types.js';

const PRINTERS: Partial<Record<Type['kind'], IntrinsicName>> = {
  string: 'print',
  char: 'printChar',
  i32: 'printInt',
  i64: 'printInt',
  f32: 'printFixed',
  f64: 'printFixed',
  list: 'printText',
};

/** Prints a number as `%d` or `%f` does, a bool as 0 or 1, a char as `%c`, and a string or a text as `%s`. */
export function printValue(value: Expression, at: number): Statement {
  const printed = value.type.kind === 'bool' ? b.convert(value, I32) : value;
  const printer = PRINTERS[printed.type.kind];
  if (!printer) throw new Error(`${typeName(value.type)} cannot be printed`);
  return b.evaluate(b.intrinsic(printer, [printed], at), at);
}

/**
 * Evaluates all the values, and then prints each with `print`. A value is kept in a variable only where it would show
 * that it was evaluated in its turn to be printed.
 */
export function printAll(values: readonly Expression[], at: number, print = printValue): Statement[] {
  const lastActive = values.findLastIndex((value) => !isInert(value));
  if (lastActive <= 0) return values.map((value) => print(value, at));
  const lastWriter = values.findLastIndex(mayWrite);
  const declarations: Statement[] = [];
  const prints = values.map((value, n) => {
    if (value.kind === 'constant' || (n > lastWriter && isInert(value))) return print(value, at);
    const held = b.variable(`value${n + 1}`, value.type);
    declarations.push(b.declare(held, value, at));
    return print(b.read(held), at);
  });
  return [b.block(declarations.concat(prints), at)];
}
