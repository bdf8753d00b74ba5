import type { Program } from '../nodes.js';
import { countSteps } from './count-steps.js';
import { splitChains } from './split-chains.js';

export interface PassOptions {
  countSteps: boolean;
}

/** Runs the passes between lowering and emission, in their order. Each rewrites the program's functions in place. */
export function runPasses(program: Program, options: PassOptions): void {
  splitChains(program);
  if (options.countSteps) countSteps(program);
}
