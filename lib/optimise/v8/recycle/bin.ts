import { $MOST_SPARE_CELLS } from '../../../../runtime-js/values/spares.js';
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { mayWrite } from '../../../ir/inert.js';
import type { IntrinsicName } from '../../../ir/intrinsics.js';
import { lengthLimit } from '../../../ir/limits.js';
import type { Allocate, Declare, Expression, Read } from '../../../ir/nodes.js';
import { elementCount, I32, I64, isAggregate, listOf, type Type } from '../../../ir/types.js';
import { rowOf } from '../flat-tables/rectangle.js';
import { isShort } from '../short-lists.js';

/** So few stores in a row take half the time of a loop. */
const MOST_STORES = 32;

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
    return held.before(
      b.conditional(isEmpty ? b.logical('&&', isEmpty, has) : has, this.filled(node), { ...node, length }),
    );
  }

  private filled(node: Allocate): Expression {
    const { type } = node;
    const row = rowOf(node);
    const { fill } = row ?? node;
    const taken = (name: IntrinsicName, ...rest: Expression[]) => ({
      ...b.intrinsic(name, [this.lists, ...rest], 0),
      type,
    });
    if (fill.kind === 'constant' && fill.type.kind === 'bool')
      return taken(row ? 'spareRows' : 'spare', b.number(I32, Number(fill.value)));
    if (type.kind !== 'array' || elementCount(type) > MOST_STORES) return taken(row ? 'spareRows' : 'spare', fill);
    const held = new Held();
    const array = held.value('array', taken('spareAsItIs'));
    const cells = Array.from({ length: elementCount(type) }, (_, n) => b.elementAt(array, n));
    return held.before(array, [cells.reduce((value: Expression, cell) => b.assign(cell, value), fill)]);
  }

  private has(name: 'hasSpare' | 'hasSpareRows', ...lengths: Expression[]): Expression {
    return b.intrinsic(name, [this.lists, ...lengths], 0);
  }
}
