import * as b from '../../ir/build.js';
import { isPoint } from '../../ir/intervals.js';
import type { Allocate, Copy, Expression } from '../../ir/nodes.js';
import { isWide } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';

const LONGEST_LITERAL = 16;

/** Writes a new short list that is a plain array as a literal, which the engine makes without a call, or not at all. */
export function writeOutLists(heat: Heat): void {
  const literal = (node: Expression) =>
    node.kind === 'copy' ? copied(node) : node.kind === 'allocate' && filled(node);
  for (const func of heat.functions) func.body = heat.mapDeep(func, (node, isHot) => (isHot && literal(node)) || node);
}

/** Whether it makes a list whose few elements can be counted in the code, those of its rows included, and that may be plain. */
export function isShort(node: Expression): boolean {
  return node.type.kind === 'list' && node.type.element.kind !== 'i32' && cellsOf(node) <= LONGEST_LITERAL;
}

function cellsOf(node: Expression): number {
  if (node.kind === 'construct') return node.values.length;
  if (node.kind !== 'allocate' || node.prefix || node.length.kind !== 'constant') return Infinity;
  const length = Number(node.length.value);
  return length < 0 ? Infinity : length * (node.fill.kind === 'constant' ? 1 : Math.max(cellsOf(node.fill), 1));
}

function filled(node: Allocate): Expression | undefined {
  const { type, length, fill, adapts } = node;
  if (!isShort(node) || length.kind !== 'constant') return undefined;
  const isPlain =
    adapts || (fill.type.kind === 'i64' && !isWide(fill.type)) || (fill.kind === 'construct' && fill.adapts);
  const values = Array.from({ length: Number(length.value) }, () => fill);
  return isPlain ? { ...b.construct(type, values), adapts: true } : undefined;
}

function copied({ type, operand: array, range }: Copy): Expression | undefined {
  if (type.kind !== 'list' || type.element.kind !== 'i64' || isWide(type.element) || array.kind !== 'read')
    return undefined;
  if (!range || !isPoint(range) || range.high > LONGEST_LITERAL) return undefined;
  return b.construct(
    type,
    Array.from({ length: range.high }, (_, n) => b.elementAt(array, n)),
  );
}
