import pLimit from 'p-limit';
import type { Compiler } from './test-case.js';

/** Does the steps of all the sheets side by side, except those of a compiler whose runs take turns. */
export async function forEachCompiler<Sheet extends { readonly compiler: Compiler }>(
  sheets: readonly Sheet[],
  jobs: number,
  stepsOf: (sheet: Sheet) => (() => Promise<void>)[],
): Promise<void> {
  const queues = sheets.flatMap((sheet) => {
    const steps = stepsOf(sheet);
    return sheet.compiler.takesTurns ? [steps] : steps.map((step) => [step]);
  });
  await pLimit(jobs).map(queues, async (steps) => {
    for (const step of steps) await step();
  });
}
