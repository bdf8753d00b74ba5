import * as b from '../../../ir/build.js';
import type { Declare, Expression, Variable } from '../../../ir/nodes.js';
import { mapExpressions, mapOperands, mapStatements, type Rewrite } from '../../../ir/traverse.js';
import type { Heat } from '../../analysis/heat.js';
import { type Slot, Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { isShort } from '../short-lists.js';
import { choose, isPinnedInts } from './choose.js';
import { load, store } from './widening.js';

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
    const packs = isPinnedInts(variable) && !b.isEmptyLiteral(value) && isAmong(adapting, b.read(variable));
    if (packs) return b.intrinsic('packed', [value], 0);
    return variable.storage === 'pinned' && value.kind === 'construct' ? { ...value, adapts: undefined } : value;
  };
  const declaration = (node: Declare) => ({ ...node, value: forVariable(node.variable, node.value) });
  const rewrite: Rewrite = (original) => {
    const node = mapOperands(original, rewrite);
    if (node.kind === 'allocate' && isAmong(adapting, original)) return { ...node, adapts: true };
    if (node.kind === 'construct' && isShort(node) && isAmong(adapting, original)) return { ...node, adapts: true };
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
