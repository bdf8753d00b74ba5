// What V8 will make of the calls in some code: the program's own, and those of the runtime that its operations become.
import { hasLoop } from '../../ir/control.js';
import { type IntrinsicName, isMaths } from '../../ir/intrinsics.js';
import type { Element, Expression, Loop, Statement } from '../../ir/nodes.js';
import { walkBody } from '../../ir/traverse.js';
import { isAggregate, isInteger, isWide } from '../../ir/types.js';
import { Usage } from '../analysis/usage.js';

// Sizes of bytecode, roughly.
const BYTES_PER_NODE = 4;
const TEST_BYTES = 25;
const OPERATION_BYTES = 80;

/** The intrinsics that are inlined. V8 leaves out what seldom runs, such as a widening. */
const INTRINSIC_BYTES: Partial<Record<IntrinsicName, number>> = {
  choose: OPERATION_BYTES,
  chooseInt32: TEST_BYTES,
  least: 2 * TEST_BYTES,
  leastInt32: TEST_BYTES,
  greatest: 2 * TEST_BYTES,
  greatestInt32: TEST_BYTES,
  index: 0,
  isInt32: TEST_BYTES,
  isPlain: 0,
  stretch: 0,
  widened: 0,
};

/** Whether the loop uses an element that passes the test, and does nothing that takes much longer than going round. */
export function isLight(loop: Loop, test: (element: Element) => boolean = () => true): boolean {
  let [steps, isSlow] = [false, false];
  walkBody([loop], (node) => {
    const place = node.kind === 'assign' ? node.target : node;
    steps ||= place.kind === 'element' && test(place);
    isSlow ||= staysCall(node) || divides(node);
  });
  return steps && !isSlow;
}

/** A division by a 32-bit constant is a multiplication. */
function divides(node: Expression): boolean {
  if (node.kind !== 'arithmetic' || (node.operator !== 'divide' && node.operator !== 'remainder')) return false;
  return isWide(node.type) || (isInteger(node.type) && node.right.kind !== 'constant');
}

/** Whether the operation is too much to be inlined, or takes far longer than a call. */
function staysCall(node: Expression): boolean {
  switch (node.kind) {
    case 'call':
      return hasLoop(node.func.body) || new Usage(node.func.body).calls.length > 0;
    case 'intrinsic':
      return !isMaths(node.name) && !(node.name in INTRINSIC_BYTES);
    case 'compare':
      return isAggregate(node.left.type);
    default:
      return node.kind === 'allocate' || node.kind === 'copy' || node.kind === 'construct';
  }
}

/** How much V8 must inline for the statements to run without calls. */
export function inlinedBytes(body: readonly Statement[]): number {
  let total = 0;
  walkBody(body, (node) => {
    total += staysCall(node) ? OPERATION_BYTES : ownBytes(node);
  });
  return total;
}

function ownBytes(node: Expression): number {
  switch (node.kind) {
    case 'call':
      return new Usage(node.func.body).size * BYTES_PER_NODE + inlinedBytes(node.func.body);
    case 'intrinsic':
      return INTRINSIC_BYTES[node.name] ?? 0;
    case 'arithmetic':
      if (node.expectsSmall) return TEST_BYTES;
      return node.type.kind === 'i64' && !isWide(node.type) && !node.exact ? OPERATION_BYTES : 0;
    case 'convert':
      return isWide(node.type) === isWide(node.operand.type) ? 0 : OPERATION_BYTES;
    case 'check':
      return TEST_BYTES;
    case 'assign':
      return node.target.kind === 'element' && node.target.checked ? TEST_BYTES : 0;
    default:
      return 0;
  }
}
