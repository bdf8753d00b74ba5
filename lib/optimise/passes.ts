// The table of passes, in the order in which they run. A pass that has two jobs stands there twice.
import type { Analyses } from '../analysis/index.js';
import { representArrays } from './passes/array-representation/index.js';
import { eliminateChecks } from './passes/check-elimination.js';
import { elideCopies } from './passes/copy-elision/index.js';
import { extractFloatKernels } from './passes/float-kernels.js';
import { promoteGlobals } from './passes/global-promotion.js';
import { convertBranches } from './passes/if-conversion.js';
import { shareImmutables } from './passes/immutable-sharing.js';
import { inlineAccessors, inlineCalls } from './passes/inlining.js';
import { representIntegers } from './passes/integer-representation/index.js';
import { hoistInvariants } from './passes/invariant-hoisting.js';
import { versionLoops } from './passes/loop-versioning/index.js';
import { simplifyCounters } from './passes/plain-counters.js';
import { twinRecursion } from './passes/recursion-twins.js';
import { replaceScalars } from './passes/scalar-replacement/index.js';
import { specialiseCalls } from './passes/specialisation.js';
import { allocateStatically } from './passes/static-allocation.js';
import { reuseStorage } from './passes/storage-reuse.js';
import { eliminateTailCalls } from './passes/tail-calls.js';
import { unrollFully, unrollPartly } from './passes/unrolling/index.js';

export interface PassOptions {
  countSteps: boolean;
  /** Keeps the code as close to the source as its behaviour allows. */
  plain?: boolean | undefined;
  /** Its recursion will have a stack of millions of calls, and not its host's. */
  deepStack?: boolean | undefined;
  /** The names of passes to leave out. */
  skipPasses?: readonly string[] | undefined;
  /** The name of the last pass to run. */
  lastPass?: string | undefined;
  /** The rest are for tests. This is how often code must run to count as hot: with 0, a small program meets every pass. */
  hotRuns?: number | undefined;
  /** Runs the verifier after every pass. */
  verify?: boolean | undefined;
  /** Has the generated code assert the facts that the passes relied on. */
  audit?: boolean | undefined;
}

/**
 * The programs that a pass works on:
 * - `all`, plain code too: without it a program could take more than a constant factor longer, or run out of stack;
 * - `plain` code alone, or all `optimised` code;
 * - `whole` programs that have hot code: it must see every use of a type or a list.
 */
export type Scope = 'all' | 'plain' | 'optimised' | 'whole';

export type Pass = readonly [name: string, scope: Scope, run: (analyses: Analyses, options: PassOptions) => void];

export const PASSES: readonly Pass[] = [
  ['inlining', 'optimised', inlineAccessors],
  ['copy-elision', 'all', elideCopies],
  ['tail-calls', 'all', eliminateTailCalls],
  ['plain-counters', 'plain', simplifyCounters],
  ['global-promotion', 'optimised', promoteGlobals],
  ['inlining', 'whole', inlineCalls],
  ['static-allocation', 'whole', allocateStatically],
  ['specialisation', 'whole', specialiseCalls],
  ['scalar-replacement', 'whole', replaceScalars],
  ['global-promotion', 'whole', promoteGlobals],
  ['storage-reuse', 'whole', reuseStorage],
  ['immutable-sharing', 'whole', shareImmutables],
  ['unrolling', 'whole', unrollFully],
  ['if-conversion', 'whole', convertBranches],
  ['loop-versioning', 'optimised', versionLoops],
  ['integer-representation', 'optimised', representIntegers],
  ['array-representation', 'optimised', representArrays],
  ['invariant-hoisting', 'whole', hoistInvariants],
  ['float-kernels', 'optimised', extractFloatKernels],
  ['unrolling', 'optimised', unrollPartly],
  ['recursion-twins', 'optimised', twinRecursion],
];

/** The one pass that writes what range analysis has proven into the program. Nothing runs after it, so nothing can move a proof. */
export const LAST_PASS: Pass = ['check-elimination', 'optimised', eliminateChecks];
