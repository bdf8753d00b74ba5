import { Heat } from '../analysis/heat.js';
import { Survey } from '../analysis/survey.js';
import type { Program } from '../nodes.js';
import { appendInPlace } from './append-in-place.js';
import { countSteps } from './count-steps.js';
import { elideCopies } from './elide-copies.js';
import { extractFloatKernels } from './float-kernels.js';
import { hoistChecks } from './hoist-checks/index.js';
import { localiseGlobals } from './localise-globals.js';
import { pinArrays } from './pin-arrays.js';
import { printDirectly } from './print-directly.js';
import { narrowRanges } from './ranges/index.js';
import { reuseRecords } from './reuse-records.js';
import { splitChains } from './split-chains.js';
import { loopTailCalls } from './tail-calls.js';
import { twinRecursion } from './twin-recursion.js';
import { unboxGlobals } from './unbox-globals.js';
import { widenIntegers } from './wide/index.js';

export interface PassOptions {
  countSteps: boolean;
  /** The program will be the only one in its realm, and run once. */
  standalone?: boolean;
  /** How often code must run to count as hot. Tests lower it, so that small programs meet every pass. */
  hotRuns?: number;
}

/** Runs the passes between lowering and emission, in their order. Each rewrites the program's functions in place. */
export function runPasses(program: Program, options: PassOptions): void {
  const survey = new Survey(program);
  splitChains(survey);
  if (options.countSteps) countSteps(program);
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
}
