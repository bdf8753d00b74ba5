// The pass manager.

import { Analyses } from '../analysis/index.js';
import { markHostCalls } from '../ir/host.js';
import type { Program } from '../ir/nodes.js';
import { countSteps } from '../ir/steps.js';
import { verify } from '../ir/verify.js';
import { auditAggregates } from './audit.js';
import { LAST_PASS, PASSES, type PassOptions, type Scope } from './passes.js';
import { splitChains } from './split-chains.js';

const SCHEDULE = [...PASSES, LAST_PASS];

export const PASS_NAMES: readonly string[] = [...new Set(SCHEDULE.map(([name]) => name))];

/** Runs the passes, each of which rewrites the program's functions in place. The analyses are given back for the emitter. */
export function runPasses(program: Program, options: PassOptions): Analyses {
  const analyses = new Analyses(program, options.hotRuns);
  if (analyses.isOpen) markHostCalls(program);
  splitChains(analyses);
  if (options.countSteps) countSteps(program);
  if (options.verify) verify(program, 'lowering');
  const last = SCHEDULE.findLastIndex(([name]) => name === (options.lastPass ?? name));
  for (const pass of SCHEDULE.slice(0, last + 1)) {
    const [name, scope, run] = pass;
    if (options.skipPasses?.includes(name) || !applies(scope, analyses, options)) continue;
    run(analyses, options);
    if (options.verify) verify(program, `the pass ${name}`, pass === LAST_PASS);
  }
  if (options.audit) auditAggregates(program);
  return analyses;
}

function applies(scope: Scope, analyses: Analyses, { plain }: PassOptions): boolean {
  if (plain) return scope === 'all' || scope === 'plain';
  return scope === 'whole' ? analyses.isWhole && analyses.heat().isAnyHot : scope !== 'plain';
}
