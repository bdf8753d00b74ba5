// Splitting an expression takes its parts apart in time. These keep what must not change meanwhile in temporaries.
import * as b from '../../../ir/build.js';
import { mayWrite } from '../../../ir/inert.js';
import type { Expression } from '../../../ir/nodes.js';

/** First come the effects, and then each leaf once, in order. */
export interface Parts {
  readonly effects: readonly Expression[];
  readonly leaves: readonly Expression[];
}

export const only = (leaf: Expression): Parts => ({ effects: [], leaves: [leaf] });

/** A constant, or a place that can be read any number of times. */
export function isSimple(node: Expression): boolean {
  if (node.kind === 'field') return isSimple(node.object);
  if (node.kind === 'element') return !node.checked && isSimple(node.array) && isSimple(node.index);
  return node.kind === 'constant' || node.kind === 'read';
}

/** Holds the leaves that do not pass the test, and those that one of them may change. */
export function hold(
  { effects, leaves }: Parts,
  mayStay: (leaf: Expression, n: number) => boolean,
  name = 'value',
): Parts {
  const all = [...effects];
  const lastWriter = leaves.findLastIndex((leaf, n) => !mayStay(leaf, n) && mayWrite(leaf));
  const held = leaves.map((leaf, n) => {
    if (leaf.kind === 'constant' || leaf.kind === 'undefined' || (n > lastWriter && mayStay(leaf, n))) return leaf;
    const temporary = b.read(b.temporary(name, leaf.type));
    all.push(b.assign(temporary, leaf));
    return temporary;
  });
  return { effects: all, leaves: held };
}
