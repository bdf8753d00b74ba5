import * as b from '../../ir/build.js';
import { isPoint } from '../../ir/intervals.js';
import type { Copy, Expression } from '../../ir/nodes.js';
import { I32, isWide } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';

const LONGEST_LITERAL = 16;

/** Writes the copy of a short list of 64-bit ints as a literal. It is a plain array, which the engine then makes without a call. */
export function writeOutCopies(heat: Heat): void {
  for (const func of heat.functions)
    func.body = heat.mapDeep(func, (node, isHot) => (isHot && node.kind === 'copy' && asLiteral(node)) || node);
}

function asLiteral({ type, operand: array, range }: Copy): Expression | undefined {
  if (type.kind !== 'list' || type.element.kind !== 'i64' || isWide(type.element) || array.kind !== 'read')
    return undefined;
  if (!range || !isPoint(range) || range.high > LONGEST_LITERAL) return undefined;
  const element = (_: unknown, n: number): Expression => {
    return { kind: 'element', type: type.element, array, index: b.number(I32, n), checked: false, at: 0 };
  };
  return b.construct(type, Array.from({ length: range.high }, element));
}
