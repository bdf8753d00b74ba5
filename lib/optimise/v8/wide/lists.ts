// Which lists of 64-bit ints are better held wide, in a `BigInt64Array`. In any other, each huge element is an object, and
// one beyond 32 bits has the whole list made anew. As for variables, this goes by what is likely.
import { INT32 } from '../../../ir/intervals.js';
import type { Assign, Expression } from '../../../ir/nodes.js';
import { type Holder, holderOf, sameValue } from '../../../ir/places.js';
import { walk, walkBody } from '../../../ir/traverse.js';
import type { Heat } from '../../analysis/heat.js';
import { type Slot, Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { isBigConstant, isProduct, termsOf } from './choose.js';

/** Tells whether a list is wide. It knows the very nodes that the program had when it was made. */
export type WideLists = (list: Expression) => boolean;

type Holders = ReadonlySet<Holder | undefined>;

export function wideLists(survey: Survey, heat: Heat, scrambled: Holders): WideLists | undefined {
  if (heat.functions.size === 0) return undefined;
  const storage = new Storage(survey);
  const slotOf = (node: Expression) =>
    node.kind === 'element' && node.type.kind === 'i64' ? storage.partOf(node.array) : undefined;
  const [large, barred] = [new Set<Slot>(), new Set<Slot>()];
  const note = (node: Expression) => {
    const parts = node.kind === 'allocate' ? [node.fill] : node.kind === 'construct' ? node.values : [];
    if (node.type.kind === 'list' && parts.some(isBigConstant)) large.add(storage.partOf(node));
    // A typed array is filled with a constant.
    if (node.kind === 'allocate' && node.fill.kind !== 'constant') barred.add(storage.partOf(node));
    const slot = node.kind === 'assign' && slotOf(node.target);
    if (slot && storesLarge(node, (term) => slotOf(term) === slot, scrambled)) large.add(slot);
  };
  for (const { value } of survey.program.globals) walk(value, note);
  for (const func of survey.functions) walkBody(func.body, note);
  const wide = new Set<Slot>();
  for (const func of large.size > 0 ? heat.functions : []) {
    heat.mapDeep(func, (node, isHot) => {
      const slot = isHot && slotOf(node.kind === 'assign' ? node.target : node);
      if (slot && large.has(slot) && !barred.has(slot)) wide.add(slot);
      return node;
    });
  }
  return wide.size > 0 ? (list) => list.type.kind === 'list' && wide.has(storage.partOf(list)) : undefined;
}

/** A constant beyond 32 bits, a scrambled value, a remainder by such a constant, or a product or running sum of the list's elements. */
function storesLarge(
  { target, value, range }: Assign,
  isOwn: (term: Expression) => boolean,
  scrambled: Holders,
): boolean {
  if (range && (range.low > INT32.high || range.high < INT32.low)) return true;
  if (value.kind === 'arithmetic' && value.operator === 'remainder')
    return value.right.kind === 'constant' && Number(value.right.value) > INT32.high + 1;
  const terms = termsOf(value);
  if (terms.some((term) => scrambled.has(holderOf(term)) || (isProduct(term) && termsOf(term).some(isOwn))))
    return true;
  const isSum = terms.length > 1 && terms.every((term) => term.kind === 'element' || isAddition(term));
  const neighbours = terms.filter((term) => isOwn(term) && !sameValue(term, target));
  return isSum && neighbours.length > 0 && [target, ...neighbours].some(hasOffset);
}

function hasOffset(node: Expression): boolean {
  return node.kind === 'element' && (node.index.kind === 'arithmetic' || hasOffset(node.array));
}

function isAddition(node: Expression): boolean {
  return node.kind === 'arithmetic' && node.operator === 'add';
}
