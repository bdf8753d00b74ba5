import { markHostCalls } from '../ir/host.js';
import type { Program } from '../ir/nodes.js';
import { Heat } from './analysis/heat.js';
import { stackNeeds } from './analysis/stack.js';
import { Survey } from './analysis/survey.js';
import { countSteps } from './passes/count-steps.js';
import { dissolveRecords } from './passes/dissolve/index.js';
import { delayCopies } from './passes/elide-copies/delays.js';
import { openGetters } from './passes/elide-copies/getters.js';
import { elideCopies } from './passes/elide-copies/index.js';
import { hoistChecks } from './passes/hoist-checks/index.js';
import { simplifyCounters } from './passes/plain-counters.js';
import { printDirectly } from './passes/print-directly.js';
import { narrowRanges, settleRanges, simplifyTests } from './passes/ranges/index.js';
import { reuseRecords } from './passes/reuse-records.js';
import { shareLists } from './passes/share-lists.js';
import { splitChains } from './passes/split-chains.js';
import { loopTailCalls } from './passes/tail-calls.js';
import { unfoldCalls } from './passes/unfold/index.js';
import { carveArrays } from './v8/carve-arrays.js';
import { dropChoices } from './v8/choices.js';
import { flattenTables } from './v8/flat-tables/index.js';
import { extractFloatKernels } from './v8/float-kernels.js';
import { hoistInvariants } from './v8/hoist-invariants.js';
import { localiseGlobals } from './v8/localise-globals.js';
import { packLists } from './v8/pack-lists/index.js';
import { pinArrays } from './v8/pin-arrays.js';
import { plainTexts } from './v8/plain-texts.js';
import { recycleLists } from './v8/recycle/index.js';
import { giveRoom } from './v8/room/index.js';
import { writeOutLists } from './v8/short-lists.js';
import { writeOutLoops } from './v8/short-loops.js';
import { dropSignTests } from './v8/sign-tests.js';
import { expectSmallInts } from './v8/small-ints.js';
import { buildTexts } from './v8/text-builders.js';
import { twinRecursion } from './v8/twin-recursion.js';
import { unboxGlobals } from './v8/unbox-globals.js';
import { unrollKernels } from './v8/unroll-kernels.js';
import { unrollLoops } from './v8/unroll-loops.js';
import { widenIntegers } from './v8/wide/index.js';

export interface PassOptions {
  countSteps: boolean;
  /** Keeps the code as close to the source as its behaviour allows. */
  plain?: boolean | undefined;
  /** The program will be the only one in its realm, and run once. */
  standalone?: boolean;
  /** Its recursion will have a stack of millions of calls, and not its host's. */
  deepStack?: boolean;
  /** How often code must run to count as hot. Tests lower it, so that small programs meet every pass. */
  hotRuns?: number;
}

/**
 * Runs the passes between lowering and emission, in their order. Each rewrites the program's functions in place. The
 * survey that they share is given back for the emitter.
 */
export function runPasses(program: Program, options: PassOptions): Survey {
  const survey = new Survey(program);
  if (survey.isOpen) markHostCalls(program);
  splitChains(survey);
  if (options.countSteps) countSteps(program);
  if (options.plain) plainPasses(survey, options);
  else fastPasses(survey, options);
  return survey;
}

/** Those without which a program could take more than a constant factor longer, or run out of stack. */
function plainPasses(survey: Survey, { deepStack }: PassOptions): void {
  elideCopies(survey);
  // Tree recursion needs a stack anyway, so it stays as written where the stack is at its largest.
  loopTailCalls(survey, { sparesTrees: deepStack === true && stackNeeds(survey).allocating.length === 0 });
  simplifyCounters(survey);
}

function fastPasses(survey: Survey, options: PassOptions): void {
  printDirectly(survey);
  // Where the whole program is seen, its records are dissolved instead.
  if (!survey.seesAll) reuseRecords(survey);
  openGetters(survey);
  elideCopies(survey);
  delayCopies(survey);
  loopTailCalls(survey);
  localiseGlobals(survey);
  narrowRanges(survey);
  let heat = new Heat(survey, options.hotRuns);
  const reshapes = survey.seesAll && heat.functions.size > 0;
  if (reshapes) {
    unfoldCalls(survey, heat);
    dissolveRecords(survey);
    localiseGlobals(survey);
    writeOutLoops(survey, new Heat(survey, options.hotRuns));
    const findings = settleRanges(survey);
    heat = new Heat(survey, options.hotRuns);
    hoistChecks(survey, heat);
    simplifyTests(survey, findings);
    dropSignTests(survey, heat);
    dropChoices(survey, heat);
  } else hoistChecks(survey, heat);
  widenIntegers(survey, heat);
  if (survey.tunesAll) expectSmallInts(survey, heat);
  unboxGlobals(survey, heat);
  if (options.standalone && heat.functions.size > 0) {
    pinArrays(survey, heat);
    extractFloatKernels(survey, heat);
    unrollKernels(survey);
  }
  if (reshapes) {
    shareLists(survey);
    flattenTables(survey, heat);
    giveRoom(survey, heat);
    recycleLists(survey, heat);
    packLists(survey, heat);
    hoistInvariants(survey, heat);
    buildTexts(survey, heat);
    plainTexts(survey, heat);
    writeOutLists(heat);
    carveArrays(heat);
    unrollLoops(survey, heat);
  }
  twinRecursion(survey);
}
