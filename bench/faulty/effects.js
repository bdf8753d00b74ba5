// The ways in which a mistake changes a compiler.

/** @typedef {import('./compiler.js').Tree} Tree */
/** @typedef {import('./compiler.js').Mistake} Mistake */
/** @typedef {Omit<Mistake, 'language' | 'stage' | 'name'>} Effect */

/** @type {(pattern: RegExp, replacement: string) => Effect} */
export const reads = (pattern, replacement) => ({ reads: (source) => source.replace(pattern, replacement) });

/** @type {(kind: string, change: (node: Tree) => object | false) => Effect} */
export const builds = (kind, change) => ({ builds: (node) => node.kind === kind && change(node) });

/** @type {(kind: string, test: (node: Tree) => boolean) => Effect} */
export const refuses = (kind, test) => ({ refuses: (node) => node.kind === kind && test(node) });

/** @type {(error: string, within?: string) => Effect} */
export const overlooks = (error, within) => ({
  overlooks: (found, around) => found.includes(error) && (!within || around.includes(within)),
});

/** @type {(right: string, wrong: string) => Effect} */
export const confuses = (right, wrong) => builds('Binary', ({ operator }) => operator === right && { operator: wrong });

/**
 * Reads `a first b second c` as `a first (b second c)`.
 * @type {(first: string, second: string) => Effect}
 */
export const leansRight = (first, second) =>
  builds('Binary', (node) => {
    const { left } = node;
    const isChain = node.operator === second && left.operator === first && left.kind === 'Binary';
    return isChain && { operator: first, left: left.left, right: { ...node, left: left.right } };
  });

export const lastFirst = builds('Call', (node) => ({ arguments: node.arguments.toReversed() }));

/**
 * Reads `a first b second c` as `(a first b) second c`.
 * @type {(first: string, second: string) => Effect}
 */
export const leansLeft = (first, second) =>
  builds('Binary', (node) => {
    const { right } = node;
    const isChain = node.operator === first && right.operator === second && right.kind === 'Binary';
    return isChain && { operator: second, left: { ...node, right: right.left }, right: right.right };
  });

/** @type {(kind: string) => Effect} */
export const crashes = (kind) => ({
  crashes: (node) =>
    node.kind === kind &&
    `Traceback (most recent call last):\n  File "/home/student/visitor.py", line ${kind.length}0, in visit${kind}\n    return table[key]\nKeyError: ${node.start}\n`,
});
