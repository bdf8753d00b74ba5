// The types that the operators take and give.

import { isArithmetic, isLogical } from '../../../lowering/operators.js';
import type { Fix } from '../../../source/diagnostic.js';
import type { Reporter } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { alternatives, quote } from '../../../source/wording.js';
import type { BinaryOperator } from '../../../syntax/c-operators.js';
import type * as ast from '../ast.js';
import { literalOf } from '../literals.js';
import * as k from '../types.js';

export const NUMBERS = [k.INT, k.DOUBLE];
const ORDERED = [k.INT, k.DOUBLE, k.CHAR];

/** An operator as it is written, such as `+=`. */
interface Written extends Span {
  readonly text: string;
}

export interface Operand {
  readonly node: ast.Expression;
  readonly type: k.Type;
}

function operandsOf(operator: BinaryOperator): readonly k.Type[] | undefined {
  if (operator === '==' || operator === '!=') return undefined;
  if (isLogical(operator)) return [k.BOOL];
  if (operator === '%') return [k.INT];
  return isArithmetic(operator) ? NUMBERS : ORDERED;
}

/** Checks that the operand has one of the types. */
export function checkOperand(
  report: Reporter,
  { text }: Written,
  operand: Operand,
  allowed: readonly k.Type[],
): boolean {
  const { node, type } = operand;
  if (type === k.ERROR || allowed.includes(type)) return type !== k.ERROR;
  const takes = alternatives(allowed.map(({ kind }) => `${kind}s`));
  report.error('type-mismatch', node, `${quote(text)} takes ${takes}, but this is ${k.aType(type)}`, {
    hint: operandHint(text, operand, allowed),
  });
  return false;
}

function operandHint(operator: string, { node, type }: Operand, allowed: readonly k.Type[]): string | undefined {
  if (type === k.STRING && operator.startsWith('+'))
    return 'join strings with `a.concat(b)`, or print several values with `print(a, b)`';
  if (type === k.INT && allowed.includes(k.BOOL)) return 'compare it with zero: `n != 0`';
  const chained = allowed === ORDERED && node.kind === 'Binary' && operandsOf(node.operator) === ORDERED;
  return chained ? 'comparisons do not chain; write `a < b && b < c`' : undefined;
}

/** Checks a binary operation, and gives its type. */
export function checkBinary(
  report: Reporter,
  operator: BinaryOperator,
  written: Written,
  left: Operand,
  right: Operand,
  fixes: () => Fix<number>[],
): k.Type {
  const allowed = operandsOf(operator);
  const failed = isArithmetic(operator) ? k.ERROR : k.BOOL;
  if (allowed && !(checkOperand(report, written, left, allowed) && checkOperand(report, written, right, allowed)))
    return failed;
  if (!k.fits(k.unfixed(left.type), k.unfixed(right.type))) {
    const message = `${quote(written.text)} needs two values of one type, but has ${k.aType(left.type)} and ${k.aType(right.type)}`;
    report.error('type-mismatch', written, message, {
      hint: conversionHint(right, left.type) ?? conversionHint(left, right.type),
      fixes: fixes(),
    });
    return failed;
  }
  if ((operator === '/' || operator === '%') && literalOf(right.node) === 0n) {
    report.error('division-by-zero', right.node, 'this divides by zero');
  }
  return isArithmetic(operator) ? left.type : k.BOOL;
}

/** How to get a `wanted` from the operand, if there is a way. */
export function conversionHint({ node, type }: Operand, wanted: k.Type): string | undefined {
  if (wanted === k.DOUBLE && node.kind === 'Int')
    return `write ${quote(`${node.text}.0`)}; an int never becomes a double`;
  if (wanted === k.DOUBLE && type === k.INT) return 'ints and doubles never convert to each other';
  if (wanted === k.CHAR && node.kind === 'String') return "a char stands in single quotes: `'a'`";
  if (wanted === k.STRING && node.kind === 'Char') return 'a string stands in double quotes: `"a"`';
  if (type.kind === 'array' && type.element === k.CHAR && wanted === k.STRING)
    return 'make a string with `String(chars)`';
  if (wanted.kind === 'array' && wanted.element === k.CHAR && type === k.STRING)
    return "a string's chars are its `.str`";
  return undefined;
}
