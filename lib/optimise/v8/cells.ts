// A cell is an array of one element. Engines box a float or a bigint at every store to a global or a field, but not in a cell.
import * as b from '../../ir/build.js';
import type { Element, Expression } from '../../ir/nodes.js';
import { arrayOf, elementCount, I32, type Type } from '../../ir/types.js';

export function cellType(content: Type): Type {
  return arrayOf(content, [1]);
}

export function newCell(content: Expression): Expression {
  return b.construct(cellType(content.type), [content]);
}

export function contentOf(cell: Expression): Element {
  return b.element(cell, [{ index: b.number(I32, 0), at: 0 }]);
}

export function isCell(type: Type | undefined): boolean {
  return type?.kind === 'array' && elementCount(type) === 1;
}
