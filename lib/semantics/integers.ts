// Integer literals, and the constants made of them.
import type { Reporter } from '../source/problems.js';
import type { Binary, IntLiteral, Node, Unary } from '../syntax/node.js';

/** No literal of this many characters, in any base, is too large. */
const ALWAYS_FITS = 9;

/** The value of an integer literal that may have a `0x` or `0o` prefix. One of absurd length gives 2^128. */
export function integerValue(text: string): bigint {
  return text.length > 64 && text.replace(/^0[xo]?0*/i, '').length > 64 ? 1n << 128n : BigInt(text);
}

/** Checks that a literal fits. Directly after a minus sign it may be one larger. */
export function checkInteger(
  report: Reporter,
  literal: IntLiteral,
  bits: 32 | 64,
  negated: boolean,
  read = integerValue,
): boolean {
  if (literal.text.length <= ALWAYS_FITS) return true;
  const largest = bits === 32 ? 0x7fff_ffffn : 0x7fff_ffff_ffff_ffffn;
  if (read(literal.text) <= (negated ? largest + 1n : largest)) return true;
  report.error('integer-too-large', literal, `this number does not fit in a ${bits}-bit int`, {
    notes: [{ message: `ints go from ${-largest - 1n} to ${largest}` }],
  });
  return false;
}

/** The value of an expression made of int literals and arithmetic, which wraps at this many bits. */
export function constantValue(node: Node, bits: 32 | 64): bigint | undefined {
  if (!isOperation(node)) return undefined;
  if (node.kind === 'Int') return integerValue(node.text);
  const right = constantValue(node.kind === 'Unary' ? node.operand : node.right, bits);
  if (right === undefined) return undefined;
  const left = node.kind === 'Unary' ? 0n : constantValue(node.left, bits);
  const value = left === undefined ? undefined : apply(node.operator, left, right);
  return value === undefined ? undefined : BigInt.asIntN(bits, value);
}

function isOperation(node: Node): node is IntLiteral | Unary<string, Node> | Binary<string, Node> {
  return node.kind === 'Int' || node.kind === 'Unary' || node.kind === 'Binary';
}

function apply(operator: string, left: bigint, right: bigint): bigint | undefined {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (right === 0n) return undefined;
  if (operator === '/' || operator === '\\') return left / right;
  return operator === '%' ? left % right : undefined;
}
