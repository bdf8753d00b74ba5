// An engine that runs out of heap aborts its process, so arrays on the heap look from time to time whether there is room.

/** Bytes taken since the last look. */
let $unchecked = 0;

/**
 * Announces an allocation, and fails as the engine does for a typed array if the heap is nearly full.
 * @param {number} bytes roughly
 * @param {number} room what must be free, for this allocation and for those that follow from it
 */
export function $reserve(bytes, room) {
  $unchecked += bytes;
  if ($unchecked < 2 ** 23) return;
  $unchecked = 0;
  if (!globalThis.process?.getBuiltinModule || room < $freeHeap()) return;
  try {
    // V8 collects all garbage before it refuses a buffer. Asking for `gc()` would take a flag, and those are the host's.
    new ArrayBuffer(2 ** 52);
  } catch {
    // The margin keeps a heap that is just full enough from being collected at every look.
    if (room * 1.1 + 2 ** 24 >= $freeHeap()) throw new RangeError('Array allocation failed');
  }
}

export function $freeHeap() {
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
  // The limit includes the space for young objects, where nothing can stay.
  const young = process.getBuiltinModule('node:worker_threads').resourceLimits.maxYoungGenerationSizeMb ?? 48;
  return (heap.heap_size_limit - young * 2 ** 20) * 0.9 - heap.used_heap_size;
}
