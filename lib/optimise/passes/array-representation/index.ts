import type { Analyses } from '../../../analysis/index.js';
import * as b from '../../../ir/build.js';
import { type Interval, isPoint } from '../../../ir/intervals.js';
import type { Declare, Expression, Variable } from '../../../ir/nodes.js';
import { mapOperands, mapStatements } from '../../../ir/traverse.js';
import { elementOf, I64, isIndexed, isWide, layoutOf } from '../../../ir/types.js';
import { Retyping, retyped } from '../../retype.js';
import { chooseLayouts, isShort, LONGEST_LITERAL } from './layouts.js';
import { loadOf, storeOf } from './widening.js';

/**
 * Chooses how each array and list is held: its layout, which is a part of its type, and whether its variable is pinned.
 *
 *     a: i64[]    →    a: i64[]<adaptive, widens> (pinned)
 *
 * All the lists of an alias class get one layout, so code never meets one that it does not expect. Every layout holds
 * every value, but for 64-bit ints in 32 bits: there each store is tested, unless all that the class ever gets fits.
 */
export function representArrays(analyses: Analyses): void {
  const { program } = analyses;
  const heat = analyses.heat();
  if (!heat.isAnyHot || !analyses.some(({ hasArray }) => hasArray)) return;
  if (program.standalone) pinArrays(analyses);
  if (!analyses.isWhole) return;
  const ranges = analyses.ranges();
  const retyping = new Retyping(analyses.aliases(), chooseLayouts(analyses));
  retyping.apply(analyses);
  const rewrite = (original: Expression, isHot: boolean): Expression => {
    const inner = mapOperands(original, (operand) => rewrite(operand, isHot));
    const node = retyped(inner, retyping.typeOf(original));
    if (node.kind === 'assign' && node.target.kind === 'read' && node.target.variable.home === 'pinned')
      return { ...node, value: valueFor(node.target.variable, node.value) };
    if (node.kind === 'assign') return storeOf(node);
    if (node.kind === 'element') return loadOf(node);
    return (isHot && node.type.kind === 'list' && asLiteral(node, ranges.of(original))) || node;
  };
  const declaration = (node: Declare) =>
    node.variable.home ? { ...node, value: valueFor(node.variable, node.value) } : node;
  program.globals = program.globals.map((node) => declaration({ ...node, value: rewrite(node.value, false) }));
  for (const func of analyses.functions)
    func.body = mapStatements(heat.mapExpressions(func, rewrite), (node) =>
      node.kind === 'declare' ? declaration(node) : node,
    );
}

/**
 * Pins the variables that hot code uses, exist only once, and are seldom given another array. An engine compiles a pinned
 * array's address and length into the loop, which then runs up to three times as fast, and compiles it anew if they change.
 */
function pinArrays(analyses: Analyses): void {
  const [frequency, heat] = [analyses.frequency(), analyses.heat()];
  const locals = analyses.functions.flatMap((func) =>
    frequency.runsOnce(func) ? analyses.usage(func).declarations : [],
  );
  const candidates = new Set([...analyses.program.globals, ...locals].map(({ variable }) => variable));
  for (const variable of frequency.reassigned()) candidates.delete(variable);
  heat.walk((node, isHot) => {
    if (isHot && node.kind === 'read' && isIndexed(node.type) && candidates.has(node.variable))
      node.variable.home = 'pinned';
  });
}

/** V8 makes the most of a pinned array only if it is typed, however short. */
function valueFor({ home, type }: Variable, value: Expression): Expression {
  const packs = home === 'pinned' && layoutOf(type) === 'adaptive' && elementOf(type).kind === 'i64';
  return packs && value.kind !== 'undefined' && !b.isEmptyLiteral(value) ? b.intrinsic('packed', [value], 0) : value;
}

/** A new short list that is a plain array, as a literal. An engine makes that without a call, or not at all. */
function asLiteral(node: Expression, length: Interval): Expression | undefined {
  const { type } = node;
  if (type.kind !== 'list' || type.layout === 'growable' || !isPoint(length) || length.low > LONGEST_LITERAL)
    return undefined;
  const isPlain = type.layout === 'adaptive' || (type.element.kind === 'i64' && !isWide(type.element));
  const positions = Array.from({ length: Number(length.low) }, (_, n) => ({ index: b.i64(n), at: 0 }));
  const literal = (element: (position: b.Subscript) => Expression) => b.construct(type, positions.map(element));
  const hasLiteralRows = node.kind === 'allocate' && node.fill.kind === 'construct' && isIndexed(node.fill.type);
  if (node.kind === 'allocate' && isShort(node) && (isPlain || hasLiteralRows)) return literal(() => node.fill);
  if (node.kind !== 'copy' || node.operand.kind !== 'read' || !isPlain) return undefined;
  const { variable } = node.operand;
  const elements = literal((position) => b.element(b.read(variable), [position]));
  // Check elimination removes this test, if it finds the same range.
  return b.conditional(b.compare('==', b.length(b.read(variable), I64), b.number(I64, length.low)), elements, node);
}
