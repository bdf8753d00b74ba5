import type { Reporter } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { Name } from '../syntax/node.js';
import type { Recording } from './recording.js';
import type { Declared } from './scope.js';
import type { Slips } from './slips.js';

/** What a checker is given besides the AST. */
export interface CheckContext {
  report: Reporter;
  /** There unless nobody reads the fixes. */
  source?: SourceFile;
  /** False for a module, which may be just a set of functions. */
  needsMain: boolean;
  /** There only when a tool has asked for the symbols. */
  recording?: Recording;
  /** There unless nobody reads the warnings. */
  slips?: Slips;
}

/** Notes what a name stands for, on the tree and for tools. A declaration gives its whole `extent`. */
export function bind<Meaning extends Declared>(
  context: CheckContext,
  name: Name<Meaning, string>,
  symbol: Meaning,
  extent?: Span,
): Meaning {
  name.symbol = symbol;
  context.recording?.mention(name, symbol, extent);
  return symbol;
}
