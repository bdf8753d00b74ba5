import { integerValue } from '../../semantics/integers.js';
import type * as ast from './ast.js';

/** A leading zero makes a literal octal, unless it has an 8 or a 9. */
export function literalValue(text: string): bigint {
  return integerValue(/^0[0-7]+$/.test(text) ? `0o${text}` : text);
}

/** Whether this is `0 - x`, which stands in for the unary minus that the language lacks. */
export function isNegation({ operator, left }: ast.BinaryExpression): boolean {
  return operator === '-' && left.kind === 'Int' && left.text === '0';
}
