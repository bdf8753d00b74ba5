// How large a program the engine's heap can compile. An engine that runs out of heap aborts, so this is asked first.

/** Bytes of heap at the compiler's peak, for the costliest kinds of program. */
export const HEAP_COSTS = {
  character: 4,
  token: 300,
  /** Each different spelling of a name, which stands for a declaration. */
  name: 800,
} as const;

/** What the compiler needs for itself and for its garbage. */
export const RESERVED_HEAP = 64 * 2 ** 20;

/** A text up to this long fits any usable heap, so nothing is counted for it. */
export const ALWAYS_FITS = 100_000;

/** For engines that do not tell. */
const ASSUMED_HEAP = 2 ** 31;

/** The size of the heap in bytes. */
export function heapSize(): number {
  return globalThis.process?.getBuiltinModule?.('node:v8')?.getHeapStatistics().heap_size_limit ?? ASSUMED_HEAP;
}
