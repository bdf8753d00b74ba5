import type * as ast from './ast.js';

/** What is wrong, in the terms in which the course sorts faults. */
export type Fault =
  | { kind: 'redeclared'; what: 'variable' | 'parameter' | 'function'; name: string }
  | { kind: 'undeclared'; what: 'variable' | 'function'; name: string }
  | { kind: 'no-entry' }
  | { kind: 'no-return' | 'unreachable-function'; name: string }
  | { kind: 'uninferable' | 'statement-mismatch' | 'not-in-loop' | 'unreachable-statement'; node: ast.Statement }
  | { kind: 'expression-mismatch' | 'invalid-literal' | 'index-out-of-range'; node: ast.Expression };

/** Where the checker's users differ. */
export interface Policy {
  /** Whether two unknown types that meet become one. Otherwise that is a fault. */
  readonly linkUnknowns: boolean;
  /** Whether a call statement may drop a result. Otherwise it makes its function void. */
  readonly discardResults: boolean;
  /** Told of each fault in the order found, before it is reported. It may throw to end the check. */
  onFault(fault: Fault): void;
}

export const LENIENT: Policy = { linkUnknowns: true, discardResults: true, onFault() {} };
