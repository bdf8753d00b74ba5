import type { Reporter } from './problems.js';

/** For running a phase whose diagnostics nobody wants. It must be one that never gives up. */
export const SILENT: Reporter = {
  error() {},
  warning() {},
  fatal(_code, _span, message) {
    throw new Error(message);
  },
};
