import type { Analyses } from '../../analysis/index.js';
import { LoopFacts } from '../../analysis/loops.js';
import type { Ranges } from '../../analysis/ranges/found.js';
import * as b from '../../ir/build.js';
import { isInert } from '../../ir/inert.js';
import type { Expression, Loop, Statement, Variable } from '../../ir/nodes.js';
import { indicesOf, isPlace, sameValue } from '../../ir/places.js';
import { mapExpressions, mapOperands, mapParts, type Rewrite } from '../../ir/traverse.js';
import type { PassOptions } from '../passes.js';

const MOST_INVARIANTS = 16;

/**
 * Loop-invariant code motion: finds ahead of an inner loop what an engine would find in every round. Those are the rows
 * that it works on, and the 64-bit sums and products that may be large.
 *
 *     for (…) t[i][j] = i * n    →    row = t[i]; fixed = i * n; for (…) row[j] = fixed
 *
 * The loop changes nothing that they depend on. Neither can fail: a row is only peeked at, and its check stays where it was.
 */
export function hoistInvariants(analyses: Analyses, { audit = false }: PassOptions): void {
  if (!analyses.some(({ hasInt64 }) => hasInt64)) return;
  const [heat, effects, ranges] = [analyses.heat(), analyses.effects(), analyses.ranges()];
  for (const func of heat.functions()) {
    func.body = heat.mapInnerLoops(func, (loop) => {
      const facts = new LoopFacts(
        mapWidenings(loop, () => b.NOTHING),
        func,
        effects,
      );
      return loop.cold ? loop : hoisted(loop, facts, ranges, audit);
    });
  }
}

function hoisted(loop: Loop, facts: LoopFacts, ranges: Ranges, audit: boolean): Statement {
  const found: { value: Expression; variable: Variable }[] = [];
  const named = (name: string, value: Expression) => {
    let known = found.find((other) => sameValue(other.value, value));
    if (!known && found.length < MOST_INVARIANTS) {
      known = { value, variable: b.variable(name, value.type) };
      found.push(known);
    }
    return known && b.read(known.variable);
  };
  const peeked = (node: Expression): Expression | undefined => {
    if (node.kind !== 'element') return isPlace(node) && indicesOf(node).length === 0 ? node : undefined;
    const [list, index] = [peeked(node.array), facts.hoisted(facts.expanded(node.index))];
    return list && index && ranges.passes(node) ? b.intrinsic('peek', [list, index], node.at) : undefined;
  };
  const rewrite = (node: Expression): Expression | undefined => {
    if (node.kind === 'arithmetic') {
      const value = node.expectsSmall && !ranges.isExact(node) && facts.hoisted(node);
      return value ? named('fixed', value) : undefined;
    }
    const value = node.kind === 'element' && node.type.kind === 'list' && facts.keeps(node) && peeked(node);
    const row = value && named('row', value);
    if (!row) return undefined;
    return audit ? b.intrinsic('auditSame', [row, node], 0) : b.sequence(isInert(node) ? [] : [node], row);
  };
  const shortened = mapWidenings(loop, (widening) => widening, rewrite);
  if (found.length === 0) return loop;
  const refresh = found.flatMap(({ value, variable }) =>
    value.kind === 'intrinsic' ? b.assign(b.read(variable), value) : [],
  );
  const declarations = found.map(({ value, variable }) => b.declare(variable, value, loop.at));
  return b.block([...declarations, mapWidenings(shortened, (widening) => b.perform(widening, ...refresh))], loop.at);
}

/** A widening puts a list's elements in a new array, so the rows must be found anew. It changes nothing else. */
function mapWidenings(loop: Loop, widening: Rewrite, other?: (node: Expression) => Expression | undefined): Loop {
  const deep: Rewrite = (node) => {
    const widens = node.kind === 'assign' && node.value.kind === 'intrinsic' && node.value.name === 'widened';
    return widens ? widening(node) : (other?.(node) ?? mapOperands(node, deep));
  };
  return mapParts(loop, deep, (body) => mapExpressions(body, deep)) as Loop;
}
