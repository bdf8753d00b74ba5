// Going through the tree of a generated program.

/** Fields that refer to something, and are no part of the tree. */
const LINKS = new Set(['type', 'variable', 'signature', 'classes']);

export const childrenOf = (node) =>
  Object.entries(node).filter(([key, child]) => typeof child === 'object' && !LINKS.has(key));

export function descendants(node, found = []) {
  for (const [, child] of childrenOf(node)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** A copy in which `expression` stands for every use of the variable. */
export function substituted(node, variable, expression) {
  if (node.kind === 'use' && node.variable === variable) return expression;
  const children = childrenOf(node).map(([key, child]) => [key, substituted(child, variable, expression)]);
  return Array.isArray(node) ? children.map(([, child]) => child) : { ...node, ...Object.fromEntries(children) };
}
