// The audit mode, for tests: generated code asserts what the passes relied on (runtime-js/values/audit.js).
import * as b from '../ir/build.js';
import { changedBy } from '../ir/inert.js';
import { allowedBy, INT32, type Interval, rangeOfType, within } from '../ir/intervals.js';
import type { IntrinsicName } from '../ir/intrinsics.js';
import type { Check, Expression, Place, Program } from '../ir/nodes.js';
import { isPlace, lastOf, rootOf } from '../ir/places.js';
import { allFunctions, mapOperands, mapParts, mapStatements, type Rewrite } from '../ir/traverse.js';
import { I64, isAggregate, isInteger } from '../ir/types.js';

/** The integer, with the assertion that it is in the range. */
export function auditRange(node: Expression, range: Interval): Expression {
  const isClaim = isInteger(node.type) && node.kind !== 'constant' && !within(rangeOfType(node.type), range);
  return isClaim ? b.intrinsic('auditRange', [node, b.number(I64, range.low), b.number(I64, range.high)], 0) : node;
}

/** What takes the place of a check that cannot fail. */
export function withoutCheck(check: Check, audit: boolean): Expression {
  const allowed = audit && allowedBy(check);
  return allowed ? auditRange(check.operand, allowed) : check.operand;
}

/**
 * Asserts that each unchecked index is in range, and that aliases do not show. Where a language passes values, every
 * aggregate that is handed over without a copy gets one after all. It is then a fault to use either after the other has changed.
 */
export function auditAggregates(program: Program): void {
  const audit = (name: IntrinsicName, ...operands: Expression[]) => b.intrinsic(name, operands, 0);
  const handedOver = (node: Expression) => {
    const isAlias = program.passesByValue && isAggregate(node.type) && rootOf(lastOf(node));
    return isAlias ? audit('auditHandover', rewrite(node)) : rewrite(node);
  };
  const place = (node: Place, use: 'auditLook' | 'auditWrite'): Place => {
    if (node.kind === 'read') return node;
    if (node.kind === 'field') return { ...node, object: audit(use, rewrite(node.object)) };
    const [array, index] = [audit(use, rewrite(node.array)), rewrite(node.index)];
    if (node.checked) return { ...node, array, index };
    const held = b.read(b.temporary('audited', array.type));
    return { ...node, array: b.assign(held, array), index: audit('auditIndex', index, held) };
  };
  const rewrite: Rewrite = (node) => {
    if (isPlace(node)) return place(node, 'auditLook');
    if (node.kind === 'assign') {
      const value = handedOver(node.value);
      const { target } = node;
      const list = target.kind === 'element' ? target.array.type : undefined;
      const mustFit =
        list?.kind === 'list' && list.layout && list.layout !== 'slab' && !list.widens && node.type.kind === 'i64';
      return b.assign(place(target, 'auditWrite'), mustFit ? auditRange(value, INT32) : value);
    }
    const [cleared] = node.kind === 'intrinsic' && node.name === 'clear' ? node.operands : [];
    if (cleared?.kind === 'read') return b.sequence([b.assign(cleared, audit('auditReuse', cleared))], node);
    let position = 0;
    return mapOperands(node, (operand) => {
      const isFirst = position++ === 0;
      if (!isAggregate(operand.type) || node.kind === 'sequence') return rewrite(operand);
      const name = node.kind === 'intrinsic' ? node.name : node.kind;
      const isReused = node.kind === 'allocate' && node.reuses;
      if (isFirst && changedBy(node) && name !== 'append')
        return audit(isReused ? 'auditReuse' : 'auditWrite', rewrite(operand));
      if (node.kind === 'call' && isFirst && node.func.receiver) return rewrite(operand);
      if (['call', 'construct', 'allocate', 'conditional', 'packed'].includes(name)) return handedOver(operand);
      const readsAll = !['length', 'peek', 'isPlain', 'auditSame'].includes(name);
      return readsAll ? audit('auditRead', rewrite(operand)) : rewrite(operand);
    });
  };
  for (const func of allFunctions(program)) {
    // asm.js can call no assertion.
    func.kernel = false;
    func.body = mapStatements(func.body, (node) =>
      mapParts(node, node.kind === 'declare' || node.kind === 'return' ? handedOver : rewrite, (body) => body),
    );
  }
}
