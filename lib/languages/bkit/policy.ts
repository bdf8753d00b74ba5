import type * as ast from './ast.js';

/** What is wrong, in the terms in which the course sorts faults. */
export type Fault =
  | { kind: 'redeclared'; what: 'variable' | 'parameter' | 'function'; name: string }
  | { kind: 'undeclared'; what: 'variable' | 'function'; name: string }
  | { kind: 'no-entry' }
  | { kind: 'no-return' | 'unreachable-function'; name: string }
  | {
      kind: 'mismatch' | 'uninferable' | 'not-in-loop' | 'unreachable-statement' | 'invalid-literal' | 'out-of-range';
      node: ast.Statement | ast.Expression;
    };

/** Where the checker's users differ. */
export interface Policy {
  /**
   * Whether a type may stay open until later code settles it. Otherwise it must be known where it is first used: two
   * unknowns may not meet, an unknown result may not be indexed, and a call statement makes its function void.
   */
  readonly waitsForTypes: boolean;
  /** The other side of each point on which the course's checkers are split. */
  readonly dissent?: {
    readonly bodyWithoutReturnIsVoid: boolean;
    readonly refusesReturnOfVoid: boolean;
    readonly unknownParameterTakesVoid: boolean;
    readonly unknownBuiltIns: readonly string[];
  };
  /** Told of each fault in the order found, before it is reported. It may throw to end the check. */
  onFault(fault: Fault): void;
}

export const LENIENT: Policy = { waitsForTypes: true, onFault() {} };
