// Going through the tree of a generated program.
import type { Node } from '../../dialect/nodes.js';

/** Fields that refer to something, and are no part of the tree. */
const LINKS = new Set(['type', 'variable', 'signature', 'classes']);

const isObject = (part: unknown): part is object => typeof part === 'object' && part !== null;
const isNode = (part: unknown): part is Node => isObject(part) && 'kind' in part;

export function* nodesIn(part: unknown): Generator<Node> {
  if (isNode(part)) yield part;
  if (isObject(part)) for (const [key, child] of Object.entries(part)) if (!LINKS.has(key)) yield* nodesIn(child);
}

/** From the leaves up. A statement may become several, and `change` is told the one that follows it. */
export function rewrite<T>(root: T, change: (node: Node, next?: Node) => Node | readonly Node[]): T {
  const visit = (part: unknown, next?: unknown): unknown => {
    if (Array.isArray(part)) return part.flatMap((item, n) => visit(item, part[n + 1]));
    if (!isObject(part)) return part;
    const entries = Object.entries(part).map(([key, child]) => [key, LINKS.has(key) ? child : visit(child)]);
    const copy = Object.fromEntries(entries);
    return isNode(copy) ? change(copy, isNode(next) ? next : undefined) : copy;
  };
  return visit(root) as T;
}
