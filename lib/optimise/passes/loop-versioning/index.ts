import type { Analyses } from '../../../analysis/index.js';
import { LoopFacts } from '../../../analysis/loops.js';
import type { Ranges } from '../../../analysis/ranges/found.js';
import * as b from '../../../ir/build.js';
import { INT32 } from '../../../ir/intervals.js';
import type { Check, Element, Expression, Statement } from '../../../ir/nodes.js';
import { elementIn, withElement } from '../../../ir/places.js';
import { isRingOperation } from '../../../ir/terms.js';
import { clone, contains, mapExpressions, mapOperands, type Rewrite } from '../../../ir/traverse.js';
import { withoutCheck } from '../../audit.js';
import type { PassOptions } from '../../passes.js';
import { Guard } from './guard.js';

/** In expression nodes. A larger loop is not worth writing twice. */
const LARGEST = 550;

/**
 * Loop versioning: takes index checks out of an inner loop where ranges alone cannot, as when its bounds come from the input.
 *
 *     for (; i < n; i++) a[checked i]    →    if (i >= 0 && n <= len(a)) for (; i < n; i++) a[i]; else the loop as it was
 *
 * The guard covers every value that the induction variable takes, whichever branches the body takes. If it fails the
 * original runs, so an error comes as it always did. The same guard can hold a 64-bit counter to 32 bits.
 */
export function versionLoops(analyses: Analyses, { audit = false }: PassOptions): void {
  const heat = analyses.heat();
  const functions = heat.functions().filter((func) => analyses.usage(func).hasArray || analyses.usage(func).hasInt64);
  if (functions.length === 0) return;
  const [effects, ranges, frequency] = [analyses.effects(), analyses.ranges(), analyses.frequency()];
  for (const func of functions) {
    func.body = heat.mapInnerLoops(func, (loop, outer) => {
      const facts = new LoopFacts(loop, func, effects);
      // A loop that is entered once has no more rounds than its array has elements, so its checks can stay.
      const repeats = outer.length > 0 || (!analyses.isOpen && frequency.repeats(func));
      return facts.usage.size > LARGEST ? loop : version(facts, ranges, repeats, audit);
    });
  }
}

function version(facts: LoopFacts, ranges: Ranges, repeats: boolean, audit: boolean): Statement {
  const { loop } = facts;
  const guard = new Guard(facts);
  /** Where ranges will show one side of an index to be safe, as under `if (i > 0)`, the guard covers only the other. */
  const sideOf = (original: Element | Check) =>
    ranges.openSides(original).length === 1 ? ranges.openSides(original)[0] : undefined;
  /** `node` is `original` with its operands done. */
  const element = (node: Element, original: Element): Element => {
    const length = repeats && !ranges.passes(original) && guard.lengthOf(node.array, node.index.type);
    const index = facts.expanded(node.index);
    const hasProduct = contains(index, (part) => isRingOperation(part) && part.operator === 'multiply');
    const isLarge = hasProduct && index.type.kind === 'i64' && !ranges.fits(original.index, INT32);
    const guarded = isLarge ? undefined : sideOf(original);
    if (!length || !guard.covers(index, length, guarded)) return node;
    return guarded
      ? { ...node, guarded }
      : { ...node, index: (isLarge && guard.narrowed(index)) || node.index, checked: false };
  };
  const uncheck: Rewrite = (original) => {
    const node = mapOperands(original, uncheck);
    if (original.kind === 'arithmetic') guard.shrink(original, ranges);
    const [place, before] = [elementIn(node), elementIn(original)];
    if (place && before) return withElement(node, element(place, before));
    if (
      !repeats ||
      node.kind !== 'check' ||
      original.kind !== 'check' ||
      node.test !== 'index' ||
      ranges.passes(original)
    )
      return node;
    const guarded = sideOf(original);
    if (!guard.covers(facts.expanded(node.operand), b.number(node.type, node.limit), guarded)) return node;
    if (guarded) return { ...node, guarded };
    return withoutCheck(node, audit);
  };
  // The first condition is tested before the counter is known to be within its bound, so only fixed indices are sure.
  const first: Rewrite = (original) => {
    const node = mapOperands(original, first);
    return node.kind === 'element' && original.kind === 'element' && facts.hoisted(node.index)
      ? element(node, original)
      : node;
  };
  const later = (node: Expression): Expression =>
    node.kind === 'logical' && node.operator === '&&'
      ? { ...node, left: later(node.left), right: uncheck(node.right) }
      : first(node);
  const fast = { ...loop, before: loop.before && later(loop.before), body: mapExpressions(loop.body, uncheck) };
  const condition = guard.test();
  return condition
    ? b.branch([{ condition, body: clone([fast]), at: loop.at }], [{ ...loop, cold: true }], loop.at)
    : loop;
}
