import type { Generated } from '../../javascript/generate.js';
import { runCompiled } from './index.js';

/** Runs without limits. */
export function runInProcess(output: Generated, stdin: string): ReturnType<typeof runCompiled> {
  return runCompiled(output, stdin, {});
}
