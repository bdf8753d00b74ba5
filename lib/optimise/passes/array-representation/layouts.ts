// Which layout suits each alias class. A typed array is the faster to use, and a plain one to make and to grow.

import { $SHORTEST_PACKED } from '../../../../runtime-js/values/lists.js';
import type { Location } from '../../../analysis/aliases.js';
import type { Analyses } from '../../../analysis/index.js';
import { estimate } from '../../../analysis/ranges/summaries.js';
import { changedBy } from '../../../ir/inert.js';
import { INT32, isInt32Constant, within } from '../../../ir/intervals.js';
import type { Expression } from '../../../ir/nodes.js';
import { elementIn, rootOf } from '../../../ir/places.js';
import { type ArrayType, I64, isAggregate, isIndexed, isWide, type Layout, type ListType } from '../../../ir/types.js';
import type { Choice } from '../../retype.js';

export const LONGEST_LITERAL = 16;
/** A list that grows less often than this between its making and its end is quickly made as a plain array. */
const FEWEST_GROWTHS = 100;
/** A shorter typed array lies in the engine's own heap, and is quickly made. */
const SHORT_LENGTH = 8;

/** What the program does with the lists of one class. */
class Profile {
  /** How often one is made, and how often one is resized or appended to. */
  made = 0;
  grown = 0;
  isAllocated = false;
  isRow = false;
  /** These are about hot code. */
  isIndexed = false;
  isCopied = false;
  isRemade = false;
  /** It is grown, or made short. */
  isSmall = false;
  mayBeShort = false;
  /** It is made or appended to in a way that a layout of its own would not serve. */
  isBarred = false;
  isSharedWhileGrown = false;
}

export function chooseLayouts(analyses: Analyses): Choice {
  const [aliases, ranges, recursive] = [analyses.aliases(), analyses.ranges(), analyses.recursive()];
  const profiles = new Map<Location, Profile>();
  const profileOf = ({ leader }: Location) => {
    const profile = profiles.get(leader) ?? new Profile();
    profiles.set(leader, profile);
    return profile;
  };
  analyses.heat().walk((node, isHot, runs, func) => {
    const place = elementIn(node);
    if (place) {
      const profile = profileOf(aliases.of(place.array));
      profile.isIndexed ||= isHot;
      profile.isAllocated ||= place.array.kind === 'read' && place.array.variable.home === 'pinned';
      // A list that widens must be put back where it came from.
      profile.isBarred ||= node.kind === 'assign' && node.type.kind === 'i64' && !rootOf(place);
    }
    if (!isIndexed(node.type) || !['allocate', 'construct', 'copy', 'intrinsic'].includes(node.kind)) return;
    note(profileOf(aliases.of(node)), node, isHot, runs, func !== undefined && recursive.has(func));
    for (
      let [type, row] = [node.type.element, aliases.partOf(node)];
      isIndexed(type);
      [type, row] = [type.element, row.part()]
    ) {
      profileOf(row).isRow = true;
      profileOf(row).isRemade ||= isHot && node.kind === 'copy';
    }
  });
  return (type, aliasClass) => {
    const layout = isAggregate(type.element) ? undefined : layoutFor(type, profileOf(aliasClass));
    if (!layout) return type;
    if (layout === 'slab' || type.kind === 'array') return { ...type, layout: 'slab' };
    const widens = type.element.kind === 'i64' && !within(ranges.summaries.get(aliasClass.part().leader, I64), INT32);
    return { ...type, layout, widens };
  };
}

function note(profile: Profile, node: Expression, isHot: boolean, runs: number, recurs: boolean): void {
  const grows = changedBy(node) !== undefined && !(node.kind === 'allocate' && node.reuses);
  profile[grows ? 'grown' : 'made'] += runs;
  profile.isSmall ||= isHot && (grows || isShort(node) || node.kind === 'intrinsic');
  profile.isCopied ||= isHot && node.kind === 'copy';
  profile.isSharedWhileGrown ||= node.kind === 'intrinsic' && node.name === 'append';
  const length = node.kind === 'allocate' ? estimate(node.length).high : 0n;
  profile.isRemade ||= isHot && (node.kind === 'copy' || (!grows && length > SHORT_LENGTH));
  if (node.kind !== 'allocate') return;
  profile.isAllocated = true;
  profile.mayBeShort ||= length < $SHORTEST_PACKED;
  // Recursion makes lists of every length, and code that meets both forms is slower than code that meets either.
  profile.isBarred ||= node.fill.type.kind === 'i64' && (!isInt32Constant(node.fill) || (recurs && !grows));
}

function layoutFor({ kind, element }: ArrayType | ListType, profile: Profile): Layout | undefined {
  const { made, grown, isSmall, isCopied, isBarred } = profile;
  const typed = profile.isRemade && element.kind !== 'string' ? 'slab' : undefined;
  if (kind === 'array' || isWide(element)) return typed;
  if (isBarred) return undefined;
  const growsLong = isSmall && grown >= FEWEST_GROWTHS * Math.max(made, 1);
  if (growsLong && !profile.isRow && !isCopied && !profile.isSharedWhileGrown) return 'growable';
  if (element.kind === 'i64') return profile.isIndexed && profile.isAllocated ? 'adaptive' : undefined;
  const isUsed = profile.isIndexed || element.kind === 'char';
  return isUsed && (isSmall || (profile.mayBeShort && isCopied)) ? 'adaptive' : typed;
}

/** Whether it makes a list whose few elements can be counted in the code, those of its rows included. */
export function isShort(node: Expression): boolean {
  return node.type.kind === 'list' && cellsOf(node) <= LONGEST_LITERAL;
}

function cellsOf(node: Expression): number {
  if (node.kind === 'construct') return node.values.length;
  if (node.kind !== 'allocate' || node.prefix || node.length.kind !== 'constant') return Infinity;
  const length = Number(node.length.value);
  return length < 0 ? Infinity : length * (node.fill.kind === 'constant' ? 1 : Math.max(cellsOf(node.fill), 1));
}
