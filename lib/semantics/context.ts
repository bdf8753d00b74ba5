import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import type { Name } from '../syntax/node.js';

/** What a checker is given besides the AST. */
export interface CheckContext {
  report: Reporter;
  /** False for a module, which may be just a set of functions. */
  needsMain: boolean;
  /**
   * Told of each declaration and use of a name, for an editor's hover. `describe` is called after checking, when the
   * types are settled, and gives text such as `n: int` or `fact(n: int): int`.
   */
  onName?: ((span: Span, describe: () => string) => void) | undefined;
}

/** Notes what a declaration or a use of a name stands for, on the tree and for an editor. */
export function bind<Meaning>(
  context: CheckContext,
  name: Name<Meaning, string>,
  symbol: Meaning,
  signature: (symbol: Meaning) => string,
): Meaning {
  name.symbol = symbol;
  context.onName?.(name, () => signature(symbol));
  return symbol;
}
