import type { Statement } from '../../../ir/nodes.js';
import type { Heat } from '../../analysis/heat.js';
import { Usage } from '../../analysis/usage.js';
import { zerosIn } from './static-arrays.js';

/** Making no more elements than this cannot fail. */
const LARGEST = 2 ** 16;

/** Makes a function's array after the early returns that do not use it, such as the base cases of a recursion. */
export function makeArraysLate(heat: Heat): void {
  for (const func of heat.functions) {
    if (heat.isHot(func)) func.body = func.body.reduceRight((rest: Statement[], node) => placed(node, rest), []);
  }
}

function placed(node: Statement, rest: readonly Statement[]): Statement[] {
  const size = node.kind === 'declare' ? zerosIn(node.value) : 0;
  let position = 0;
  for (const [n, next] of size > 0 && size <= LARGEST ? rest.entries() : []) {
    const { variables, hasReturn } = new Usage([next]);
    if (node.kind !== 'declare' || variables.has(node.variable) || next.kind === 'return') break;
    if (hasReturn) position = n + 1;
  }
  return rest.toSpliced(position, 0, node);
}
