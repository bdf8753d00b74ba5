// What the engine that runs Lectern is, and has.
import { $hasDeepStacks } from '../../runtime-js/start/deep-stack.js';

/** Bun and Deno offer Node's modules, but cannot measure a program's memory or be tuned as Node's V8 can. */
export function imitatesNode(): boolean {
  const { bun, deno } = globalThis.process?.versions ?? {};
  return (bun ?? deno) !== undefined;
}

/** The format of code that is to be run here. Where no thread can have a deep stack, its recursion moves to the heap. */
export function formatToRun(): 'function' | 'streams' {
  return $hasDeepStacks() ? 'function' : 'streams';
}

/** In bytes, if the engine tells. */
export function heapLimit(): number | undefined {
  return globalThis.process?.getBuiltinModule?.('node:v8')?.getHeapStatistics().heap_size_limit;
}
