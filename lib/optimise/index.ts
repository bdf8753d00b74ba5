import type { Program } from '../ir/nodes.js';
import { Heat } from './analysis/heat.js';
import { Survey } from './analysis/survey.js';
import { appendInPlace } from './passes/append-in-place.js';
import { countSteps } from './passes/count-steps.js';
import { elideCopies } from './passes/elide-copies.js';
import { hoistChecks } from './passes/hoist-checks/index.js';
import { printDirectly } from './passes/print-directly.js';
import { narrowRanges } from './passes/ranges/index.js';
import { reuseRecords } from './passes/reuse-records.js';
import { splitChains } from './passes/split-chains.js';
import { loopTailCalls } from './passes/tail-calls.js';
import { extractFloatKernels } from './v8/float-kernels.js';
import { localiseGlobals } from './v8/localise-globals.js';
import { pinArrays } from './v8/pin-arrays.js';
import { twinRecursion } from './v8/twin-recursion.js';
import { unboxGlobals } from './v8/unbox-globals.js';
import { widenIntegers } from './v8/wide/index.js';

export interface PassOptions {
  countSteps: boolean;
  /** Leaves each loop and function as it was written. */
  plain?: boolean | undefined;
  /** The program will be the only one in its realm, and run once. */
  standalone?: boolean;
  /** How often code must run to count as hot. Tests lower it, so that small programs meet every pass. */
  hotRuns?: number;
}

/** Runs the passes between lowering and emission, in their order. Each rewrites the program's functions in place. */
export function runPasses(program: Program, options: PassOptions): Survey {
  const survey = new Survey(program);
  splitChains(survey);
  if (options.countSteps) countSteps(program);
  if (options.plain) {
    appendInPlace(survey);
    elideCopies(survey);
    return survey;
  }
  printDirectly(survey);
  appendInPlace(survey);
  reuseRecords(survey);
  elideCopies(survey);
  loopTailCalls(survey);
  localiseGlobals(survey);
  narrowRanges(survey);
  const heat = new Heat(survey, options.hotRuns);
  hoistChecks(survey, heat);
  widenIntegers(survey, heat);
  unboxGlobals(survey, heat);
  if (options.standalone && heat.functions.size > 0) {
    pinArrays(survey);
    extractFloatKernels(survey, heat);
  }
  twinRecursion(survey);
  return survey;
}
