import type { Compiler } from './test-case.js';

export async function inParallel<T>(
  items: readonly T[],
  jobs: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const worker = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(jobs, items.length) }, worker));
}

/** Does the steps of all the sheets side by side, except those of a compiler whose runs take turns. */
export function forEachCompiler<Sheet extends { readonly compiler: Compiler }>(
  sheets: readonly Sheet[],
  jobs: number,
  stepsOf: (sheet: Sheet) => (() => Promise<void>)[],
): Promise<void> {
  const queues = sheets.flatMap((sheet) => {
    const steps = stepsOf(sheet);
    return sheet.compiler.takesTurns ? [steps] : steps.map((step) => [step]);
  });
  return inParallel(queues, jobs, async (steps) => {
    for (const step of steps) await step();
  });
}
