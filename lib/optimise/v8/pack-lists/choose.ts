import { $SHORTEST_PACKED } from '../../../../runtime-js/values/lists.js';
import { isInt32Constant } from '../../../ir/intervals.js';
import type { Expression, Variable } from '../../../ir/nodes.js';
import { rootOf } from '../../../ir/places.js';
import { walk } from '../../../ir/traverse.js';
import { isWide } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
import type { Slot, Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { isShort } from '../short-lists.js';
import { isProven } from './widening.js';

/** The slots whose lists choose their form, and those of them whose lists may have to change it at a store. */
export function choose(survey: Survey, heat: Heat, storage: Storage): { adapting: Set<Slot>; widening: Set<Slot> } {
  const slots = () => new Set<Slot>();
  const [used, made, unproven, barred, short, copied] = [slots(), slots(), slots(), slots(), slots(), slots()];
  const list = (node: Expression, isHot: boolean, recurs: boolean) => {
    const kind = node.type.kind === 'list' && node.type.element.kind;
    // Recursion makes lists of every length, and code that meets both forms is slower than code that meets either.
    if (kind === 'i64' && node.kind === 'allocate')
      (recurs || !isInt32Constant(node.fill) ? barred : made).add(storage.partOf(node));
    // Any other list is typed, unless hot code would make it sooner as a plain one.
    if (kind !== 'f64' && kind !== 'bool') return;
    if (isHot && (isShort(node) || (node.kind === 'allocate' && node.prefix))) made.add(storage.partOf(node));
    if (isHot && node.kind === 'copy') copied.add(storage.partOf(node));
    if (node.kind === 'allocate' && node.length.kind === 'constant' && Number(node.length.value) < $SHORTEST_PACKED)
      short.add(storage.partOf(node));
  };
  const note = (node: Expression, isHot: boolean, recurs = false) => {
    list(node, isHot, recurs);
    const place = node.kind === 'assign' ? node.target : node;
    if (place.kind !== 'element' || place.array.type.kind !== 'list') return node;
    const slot = storage.partOf(place.array);
    if (isWide(place.type)) barred.add(slot);
    if (isHot) used.add(slot);
    if (place.array.kind === 'read' && isPinnedInts(place.array.variable)) made.add(slot);
    if (node.kind === 'assign' && node.type.kind === 'i64' && !isProven(node))
      (rootOf(place) ? unproven : barred).add(slot);
    return node;
  };
  for (const { value } of survey.program.globals) walk(value, (node) => note(node, false));
  const recursive = survey.recursive();
  for (const func of survey.functions) heat.mapDeep(func, (node, isHot) => note(node, isHot, recursive.has(func)));
  const gains = (slot: Slot) => made.has(slot) || (short.has(slot) && copied.has(slot));
  const adapting = [...used].filter((slot) => gains(slot) && !barred.has(slot));
  return { adapting: new Set(adapting), widening: new Set(adapting.filter((slot) => unproven.has(slot))) };
}

/** V8 makes the most of a pinned array only if it is typed, however short. */
export function isPinnedInts({ storage, type }: Variable): boolean {
  return storage === 'pinned' && type.kind === 'list' && type.element.kind === 'i64';
}
