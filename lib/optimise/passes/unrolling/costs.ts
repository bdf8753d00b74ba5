// What V8 will make of the calls in a loop: the program's own, and those of the runtime that its operations become.

import { outcomeOf } from '../../../analysis/ranges/comparisons.js';
import type { Ranges } from '../../../analysis/ranges/found.js';
import { estimate } from '../../../analysis/ranges/summaries.js';
import { Usage } from '../../../analysis/usage.js';
import { hasJump, hasLoop } from '../../../ir/control.js';
import { isPoint } from '../../../ir/intervals.js';
import { type IntrinsicName, isMaths } from '../../../ir/intrinsics.js';
import type { Element, Expression, Loop, Statement } from '../../../ir/nodes.js';
import { elementIn } from '../../../ir/places.js';
import { walkBody } from '../../../ir/traverse.js';
import { elementCount, isAggregate, isInteger, isWide, type Type } from '../../../ir/types.js';

// Sizes of bytecode, roughly.
const BYTES_PER_NODE = 4;
const TEST_BYTES = 25;
const OPERATION_BYTES = 80;
/** A loop over no longer arrays gains too little to be made harder to read. */
const SHORT_LENGTH = 100;

/** The intrinsics that are inlined, and their sizes in tests. V8 leaves out what seldom runs, such as a widening. */
const INLINED: Partial<Record<IntrinsicName, number>> = {
  choose: 1,
  least: 2,
  greatest: 2,
  isInt32: 1,
  isPlain: 0,
  widened: 0,
  peek: 0,
};

/** Whether going round is much of what the loop does. */
export function gains(loop: Loop, ranges: Ranges): boolean {
  const { after } = loop;
  const endsEarly =
    after && !(after.kind === 'compare' && outcomeOf(after.operator, ranges.of(after.left), ranges.of(after.right)));
  // A search that returns is often short, and its function is better left small enough to be inlined.
  if (loop.cold || endsEarly || hasJump(loop.body, 'continue') || new Usage([loop]).hasReturn) return false;
  const mayBeLong = (type: Type) => type.kind !== 'array' || elementCount(type) > SHORT_LENGTH;
  return isLight(loop, ({ index, array }) => index.kind !== 'constant' && mayBeLong(array.type), ranges);
}

/** Whether the loop uses an element that passes the test, and does nothing that takes much longer than going round. */
export function isLight(loop: Loop, test: (element: Element) => boolean = () => true, ranges?: Ranges): boolean {
  let [steps, isSlow] = [false, false];
  walkBody([loop], (node) => {
    const element = elementIn(node);
    steps ||= element !== undefined && test(element);
    isSlow ||= staysCall(node);
    if (node.kind !== 'arithmetic' || (node.operator !== 'divide' && node.operator !== 'remainder')) return;
    // A division by a 32-bit constant is a multiplication.
    const divisor = ranges?.of(node.right) ?? estimate(node.right);
    isSlow ||= isInteger(node.type) && (!isPoint(divisor) || (isWide(node.type) && divisor.low !== 2n ** 31n));
  });
  return steps && !isSlow;
}

/** Whether the operation is too much to be inlined, or takes far longer than a call. */
function staysCall(node: Expression): boolean {
  if (node.kind === 'call') return hasLoop(node.func.body) || new Usage(node.func.body).calls.length > 0;
  if (node.kind === 'intrinsic') return !isMaths(node.name) && !(node.name in INLINED);
  return node.kind === 'compare' ? isAggregate(node.left.type) : ['allocate', 'copy', 'construct'].includes(node.kind);
}

/** How much V8 must inline for the statements to run without calls. */
export function inlinedBytes(body: readonly Statement[], ranges: Ranges): number {
  let total = 0;
  walkBody(body, (node) => {
    total += staysCall(node) ? OPERATION_BYTES : ownBytes(node, ranges);
  });
  return total;
}

function ownBytes(node: Expression, ranges: Ranges): number {
  switch (node.kind) {
    case 'call':
      return new Usage(node.func.body).size * BYTES_PER_NODE + inlinedBytes(node.func.body, ranges);
    case 'intrinsic':
      return (INLINED[node.name] ?? 0) * (node.type.kind === 'i32' ? TEST_BYTES / 2 : TEST_BYTES);
    case 'arithmetic':
      return node.type.kind !== 'i64' || isWide(node.type) || ranges.isExact(node)
        ? 0
        : node.expectsSmall
          ? TEST_BYTES
          : OPERATION_BYTES;
    case 'convert':
      return isWide(node.type) === isWide(node.operand.type) ? 0 : OPERATION_BYTES;
    case 'check':
      return ranges.passes(node) ? 0 : TEST_BYTES;
    case 'assign':
      return node.target.kind === 'element' && !ranges.passes(node.target) ? TEST_BYTES : 0;
    default:
      return 0;
  }
}
