// Loads and stores of a list of 64-bit ints that may have to give way to a plain array.
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { isInert, mayWrite } from '../../../ir/inert.js';
import { INT32, within } from '../../../ir/intervals.js';
import type { Assign, Element, Expression } from '../../../ir/nodes.js';
import { indicesOf, isPlace, mapElements, rootOf, sameValue } from '../../../ir/places.js';
import { contains } from '../../../ir/traverse.js';

export function isProven({ range }: Assign): boolean {
  return range !== undefined && within(range, INT32);
}

/** By now any arithmetic may rest on what an earlier check has shown, such as that an index is a small number. */
function needsNoCheck({ kind }: Expression): boolean {
  return kind === 'read' || kind === 'constant';
}

/** Other code may widen the list, so the way to it is walked only after the index is there. */
export function load(node: Element): Expression {
  if (!rootOf(node) || !indicesOf(node).some(mayWrite)) return node;
  const held = new Held(needsNoCheck);
  return held.before(held.place(node));
}

function isShared(node: Expression): boolean {
  return node.kind === 'read' ? node.variable.storage === 'global' : isPlace(node) || node.kind === 'length';
}

export function store(node: Assign): Expression {
  const { target, value } = node;
  const isDisturbed = [value, ...indicesOf(target)].some(mayWrite);
  if (!rootOf(target) || (isProven(node) && !isDisturbed)) return node;
  const held = new Held(needsNoCheck);
  const isAssigned = (read: Expression) =>
    contains(value, (part) => part.kind === 'assign' && sameValue(part.target, read));
  // No call can change a local, so an index that only computes with locals can be written again.
  const isSteady = (index: Expression) =>
    isInert(index) && !contains(index, (part) => isShared(part) || isAssigned(part));
  const isNamed = indicesOf(target).every(isSteady);
  const checks = isNamed && !isInert(target) ? [target] : [];
  // Unless the value can change a list, the check ahead of it is the only one.
  const named = isDisturbed ? target : mapElements(target, (element) => ({ ...element, checked: false }));
  const place = isNamed ? named : held.place(target);
  const stored =
    value.kind === 'read' && value.variable.storage !== 'global' && !isDisturbed ? value : held.value('value', value);
  const list = place.kind === 'element' && place.array;
  if (!list || !isPlace(list)) return node;
  const widen = b.sequence([b.assign(list, b.intrinsic('widened', [list], 0))], b.bool(true));
  const holds = b.logical('||', b.intrinsic('isInt32', [stored], 0), b.intrinsic('isPlain', [list], 0));
  const room = isProven(node) ? [] : [b.logical('||', holds, widen)];
  return b.sequence(checks, held.before(b.assign(place, stored), room));
}
