// Loads and stores of a list that widens. The first store of an int beyond 32 bits puts a plain array in the list's
// place, which every place can do, since it owns its list.
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { isInert, mayWrite } from '../../../ir/inert.js';
import { isInt32Constant } from '../../../ir/intervals.js';
import type { Assign, Element, Expression, Place } from '../../../ir/nodes.js';
import { indicesOf, isPlace, mapElements, rootOf, sameValue, wholeOf } from '../../../ir/places.js';
import { contains } from '../../../ir/traverse.js';

function widens(place: Place): boolean {
  return (
    place.kind === 'element' && place.array.type.kind === 'list' && place.array.type.widens === true && !!rootOf(place)
  );
}

/** Other code may widen the list, so the way to it is walked only after the index is there. */
export function loadOf(node: Element): Expression {
  if (!widens(node) || !indicesOf(node).some(mayWrite)) return node;
  const held = new Held();
  return held.before(held.place(node));
}

export function storeOf(node: Assign): Expression {
  const { target, value } = node;
  if (!widens(target)) return node;
  const isDisturbed = [value, ...indicesOf(target)].some(mayWrite);
  if (isInt32Constant(value) && !isDisturbed) return node;
  const held = new Held();
  const isShared = (part: Expression) =>
    part.kind === 'read' ? part.variable.storage === 'global' : isPlace(part) || part.kind === 'length';
  const isAssigned = (read: Expression) =>
    contains(value, (part) => part.kind === 'assign' && sameValue(part.target, read));
  // No call can change a local, so an index that only computes with locals can be written again.
  const isNamed = indicesOf(target).every(
    (index) => isInert(index) && !contains(index, (part) => isShared(part) || isAssigned(part)),
  );
  const checks = isNamed && !isInert(target) ? [target] : [];
  // Unless the value can change a list, the check ahead of it is the only one.
  const named = isDisturbed ? target : mapElements(target, (element) => ({ ...element, checked: false }));
  const place = isNamed ? named : held.place(target);
  const stored = value.kind === 'read' && !isShared(value) && !isDisturbed ? value : held.value('value', value);
  const list = wholeOf(place);
  if (!list || !isPlace(list)) return node;
  const widen = b.sequence([b.assign(list, b.intrinsic('widened', [list], 0))], b.bool(true));
  const holds = b.logical('||', b.intrinsic('isInt32', [stored], 0), b.intrinsic('isPlain', [list], 0));
  return b.sequence(checks, held.before(b.assign(place, stored), [b.logical('||', holds, widen)]));
}
