import { callsHost } from './host.js';
import { INTRINSICS } from './intrinsics.js';
import type { Allocate, Expression } from './nodes.js';
import { rootOf } from './places.js';
import { contains } from './traverse.js';

/** Whether evaluating the expression surely changes nothing, prints nothing and cannot fail. */
export function isInert(root: Expression): boolean {
  return !contains(root, mayShow);
}

/** Whether evaluating the expression may change a variable or an element. */
export function mayWrite(root: Expression): boolean {
  return contains(root, (node) => node.kind === 'call' || node.kind === 'assign' || callsHost(node) || clears(node));
}

function clears(node: Expression): boolean {
  return node.kind === 'intrinsic' && INTRINSICS[node.name].changes === 'elements';
}

/** The list that the node's own step changes or takes over. */
export function changedBy(node: Expression): Expression | undefined {
  if (node.kind === 'allocate') return node.prefix;
  return node.kind === 'intrinsic' && INTRINSICS[node.name].changes ? node.operands[0] : undefined;
}

/** Whether the result surely has the length that is asked for: no constructor can reach the list while it grows. */
export function keepsLength({ prefix, fill }: Allocate): boolean {
  return !prefix || rootOf(prefix)?.storage === 'local' || !mayWrite(fill);
}

function mayShow(node: Expression): boolean {
  switch (node.kind) {
    case 'call':
    case 'assign':
    case 'allocate':
    case 'check':
      return true;
    case 'element':
      return node.checked;
    case 'intrinsic':
      return Boolean(INTRINSICS[node.name].acts ?? INTRINSICS[node.name].fails);
    default:
      return false;
  }
}
