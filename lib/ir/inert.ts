import { INTRINSICS } from './intrinsics.js';
import type { Expression } from './nodes.js';
import { contains } from './traverse.js';

/** Whether evaluating the expression surely changes nothing, prints nothing and cannot fail. */
export function isInert(root: Expression): boolean {
  return !contains(root, mayShow);
}

/** Whether evaluating the expression may change a variable or an element. */
export function mayWrite(root: Expression): boolean {
  return contains(root, ({ kind }) => kind === 'call' || kind === 'assign');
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
