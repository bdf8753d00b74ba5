import * as b from '../../../ir/build.js';
import { INT32 } from '../../../ir/intervals.js';
import type { Allocate, Declare, Expression, Variable } from '../../../ir/nodes.js';
import { rootOf } from '../../../ir/places.js';
import { mapExpressions, mapOperands, mapStatements, type Rewrite, walk } from '../../../ir/traverse.js';
import { elementOf, isWide } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
import { type Slot, Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { isProven, load, store } from './widening.js';

/**
 * Lets lists of numbers choose their form as they are made and resized: a typed array is the faster to use, and a plain
 * one to make and to grow. A list of 64-bit ints starts as an `Int32Array`. Where its elements are not proven to fit,
 * the first store of one that does not puts a plain array in its place, which every place can do, as it owns its list.
 */
export function packLists(survey: Survey, heat: Heat): void {
  const { program } = survey;
  if (!program.passesByValue) return;
  const storage = new Storage(survey);
  const { adapting, widening } = choose(survey, heat, storage);
  if (adapting.size === 0) return;
  const isAmong = (slots: ReadonlySet<Slot>, list: Expression) => slots.has(storage.partOf(list));
  const forVariable = (variable: Variable, value: Expression) => {
    const isEmpty = value.kind === 'construct' && value.values.length === 0;
    const packs = isPinnedInts(variable) && !isEmpty && isAmong(adapting, b.read(variable));
    return packs ? b.intrinsic('packed', [value], 0) : value;
  };
  const declaration = (node: Declare) => ({ ...node, value: forVariable(node.variable, node.value) });
  const rewrite: Rewrite = (original) => {
    const node = mapOperands(original, rewrite);
    if (node.kind === 'allocate' && isAmong(adapting, original)) return { ...node, adapts: true };
    if (node.kind === 'assign' && node.target.kind === 'read')
      return { ...node, value: forVariable(node.target.variable, node.value) };
    const place = original.kind === 'assign' ? original.target : original;
    if (place.kind !== 'element' || !isAmong(widening, place.array)) return node;
    return node.kind === 'assign' ? store(node) : node.kind === 'element' ? load(node) : node;
  };
  program.globals = program.globals.map((node) => declaration({ ...node, value: rewrite(node.value) }));
  for (const func of survey.functions)
    func.body = mapStatements(mapExpressions(func.body, rewrite), (node) =>
      node.kind === 'declare' ? declaration(node) : node,
    );
}

function choose(survey: Survey, heat: Heat, storage: Storage) {
  const found = { used: new Set<Slot>(), made: new Set<Slot>(), unproven: new Set<Slot>(), barred: new Set<Slot>() };
  const recursive = survey.recursive();
  const allocation = (node: Allocate, isHot: boolean, recurs: boolean) => {
    const { kind } = elementOf(node.type);
    const slot = storage.partOf(node);
    // Recursion makes lists of every length, and code that meets both forms is slower than code that meets either.
    if (kind === 'i64') (recurs || !fits(node.fill) ? found.barred : found.made).add(slot);
    else if ((kind === 'f64' || kind === 'bool') && node.prefix && isHot) found.made.add(slot);
  };
  const note = (node: Expression, isHot: boolean, recurs = false) => {
    if (node.kind === 'allocate') allocation(node, isHot, recurs);
    const place = node.kind === 'assign' ? node.target : node;
    if (place.kind !== 'element' || place.array.type.kind !== 'list') return node;
    const slot = storage.partOf(place.array);
    if (isWide(place.type)) found.barred.add(slot);
    if (isHot) found.used.add(slot);
    if (place.array.kind === 'read' && isPinnedInts(place.array.variable)) found.made.add(slot);
    if (node.kind === 'assign' && node.type.kind === 'i64' && !isProven(node))
      (rootOf(place) ? found.unproven : found.barred).add(slot);
    return node;
  };
  for (const { value } of survey.program.globals) walk(value, (node) => note(node, false));
  for (const func of survey.functions) heat.mapDeep(func, (node, isHot) => note(node, isHot, recursive.has(func)));
  const adapting = new Set([...found.made].filter((slot) => found.used.has(slot) && !found.barred.has(slot)));
  return { adapting, widening: new Set([...adapting].filter((slot) => found.unproven.has(slot))) };
}

/** V8 makes the most of a pinned array only if it is typed, however short. */
function isPinnedInts({ storage, type }: Variable): boolean {
  return storage === 'pinned' && type.kind === 'list' && type.element.kind === 'i64';
}

function fits(node: Expression): boolean {
  return node.kind === 'constant' && Math.abs(Number(node.value)) <= INT32.high;
}
