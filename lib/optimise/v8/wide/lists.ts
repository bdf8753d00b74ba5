// Which lists of 64-bit ints are better held wide, in a `BigInt64Array`. In any other, each huge element is an object, and
// one beyond 32 bits has the whole list made anew. As for variables, this goes by what is likely.
import { INT32 } from '../../../ir/intervals.js';
import type { Assign, Expression, Variable } from '../../../ir/nodes.js';
import { type Holder, holderOf, sameValue } from '../../../ir/places.js';
import { walk, walkBody } from '../../../ir/traverse.js';
import type { Heat } from '../../analysis/heat.js';
import { type Slot, Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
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
  /** For each slot that hot code uses, how often it reads an element other than to add to it. */
  const looks = new Map<Slot, number>();
  const totals = new Set<Slot>();
  for (const func of heat.functions) {
    heat.mapDeep(func, (node, isHot) => {
      const slot = isHot && slotOf(node.kind === 'assign' ? node.target : node);
      if (!slot) return node;
      const adds = node.kind === 'assign' && addsUp(node);
      if (adds) totals.add(slot);
      looks.set(slot, (looks.get(slot) ?? 0) + (adds ? -1 : Number(node.kind === 'element')));
      return node;
    });
  }
  const suits = (slot: Slot) => large.has(slot) || (totals.has(slot) && looks.get(slot) === 0);
  const wide = new Set([...looks.keys()].filter((slot) => suits(slot) && !barred.has(slot)));
  return wide.size > 0 ? (list) => list.type.kind === 'list' && wide.has(storage.partOf(list)) : undefined;
}

/** The variables in which an inner loop keeps the best so far of what it finds in wide lists, or a sum to compare with it. */
export function bestsOf(lists: WideLists, survey: Survey, heat: Heat): Variable[] {
  const bests: Variable[] = [];
  const recursive = survey.recursive();
  const isFromList = (value: Expression): boolean =>
    value.kind === 'arithmetic' && value.operator === 'add'
      ? isFromList(value.left) || isFromList(value.right)
      : termsOf(value).some((term) => term.kind === 'element' && lists(term.array));
  for (const func of heat.functions) {
    if (recursive.has(func)) continue;
    heat.mapInnerLoops(func, (loop) => {
      const stores = new Usage([loop]).assignments.filter(({ value }) => isFromList(value));
      const sums = new Usage(loop.body).declarations.filter(
        ({ value }) => value.kind === 'arithmetic' && isFromList(value),
      );
      walkBody([loop], (node) => {
        const sides = node.kind === 'compare' ? [node.left, node.right] : [];
        const isSum = (side: Expression) => sums.some(({ variable }) => holderOf(side) === variable);
        const isBest = (side: Expression) => stores.some(({ target }) => sameValue(target, side));
        for (const side of sides.some(isFromList) ? sides : [])
          if (side.kind === 'read' && (isSum(side) || isBest(side))) bests.push(side.variable);
      });
      return loop;
    });
  }
  return bests.filter(({ storage }) => storage !== 'temporary');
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

/** `a[i] += x`, without a bound. Such a total loses nothing by being wide as long as nothing else looks at it. */
function addsUp({ target, value }: Assign): boolean {
  const [sum, first, second] = termsOf(value);
  return (
    sum !== undefined &&
    isAddition(sum) &&
    first !== undefined &&
    sameValue(first, target) &&
    second?.kind !== 'constant'
  );
}

function hasOffset(node: Expression): boolean {
  return node.kind === 'element' && (node.index.kind === 'arithmetic' || hasOffset(node.array));
}

function isAddition(node: Expression): boolean {
  return node.kind === 'arithmetic' && node.operator === 'add';
}
