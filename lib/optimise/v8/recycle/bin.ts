import { $MOST_SPARE_CELLS } from '../../../../runtime-js/values/spares.js';
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { mayWrite } from '../../../ir/inert.js';
import { lengthLimit } from '../../../ir/limits.js';
import type { Allocate, Declare, Expression, Read } from '../../../ir/nodes.js';
import { I32, I64, isAggregate, listOf, type Type } from '../../../ir/types.js';
import { rowOf } from '../flat-tables/table.js';
import { isShort } from '../short-lists.js';

/** Whether a spare list could stand for the new one. A short list is quicker to make, and a copy gains nothing. */
export function mayBeSpare(node: Expression): boolean {
  // The length of a spare list is not checked, so none may be over the limit.
  if (node.kind !== 'allocate' || isShort(node) || lengthLimit(node) < $MOST_SPARE_CELLS) return false;
  const { prefix, length } = node;
  // A list that is resized from its own length is seldom empty.
  const isNew = !prefix || (prefix.kind === 'read' && !(length.kind === 'arithmetic' && length.left.kind === 'length'));
  const { fill } = rowOf(node) ?? node;
  return isNew && !mayWrite(length) && fill.kind === 'constant' && isNumber(fill.type);
}

/** Chars are left out, since one text may lie in the bytes of another. */
function isNumber(type: Type): boolean {
  return !isAggregate(type) && type.kind !== 'char';
}

/** The spare lists of one slot (runtime-js/values/spares.js). */
export class Bin {
  private readonly lists: Read;

  constructor(type: Type) {
    this.lists = b.read(b.variable('spares', listOf(type), 'global'));
  }

  get declaration(): Declare {
    return b.declare(this.lists.variable, b.construct(this.lists.type, []), 0);
  }

  release(list: Expression): Expression {
    const hasRows = list.type.kind === 'list' && isAggregate(list.type.element);
    return b.intrinsic(hasRows ? 'releaseRows' : 'release', [this.lists, list], 0);
  }

  /** A spare list if there is one of that size, and else the new one. */
  take(node: Allocate): Expression {
    const held = new Held();
    const length = node.length.kind === 'read' ? node.length : held.value('length', node.length);
    const row = rowOf(node);
    const has = row ? this.has('hasSpareRows', length, row.length) : this.has('hasSpare', length);
    const isEmpty = node.prefix && b.compare('==', b.length(node.prefix, I64), b.i64(0));
    const { fill } = row ?? node;
    const stored = fill.kind === 'constant' && fill.type.kind === 'bool' ? b.number(I32, Number(fill.value)) : fill;
    const spare = { ...b.intrinsic(row ? 'spareRows' : 'spare', [this.lists, stored], 0), type: node.type };
    return held.before(b.conditional(isEmpty ? b.logical('&&', isEmpty, has) : has, spare, { ...node, length }));
  }

  private has(name: 'hasSpare' | 'hasSpareRows', ...lengths: Expression[]): Expression {
    return b.intrinsic(name, [this.lists, ...lengths], 0);
  }
}
