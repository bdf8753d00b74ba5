// What the engine that runs Lectern is, and has.

/** Bun and Deno offer Node's modules, but cannot measure a program's memory or be tuned as Node's V8 can. */
export function imitatesNode(): boolean {
  const { bun, deno } = globalThis.process?.versions ?? {};
  return (bun ?? deno) !== undefined;
}

/** In bytes, if the engine tells. */
export function heapLimit(): number | undefined {
  return globalThis.process?.getBuiltinModule?.('node:v8')?.getHeapStatistics().heap_size_limit;
}
