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
  if (!globalThis.process?.getBuiltinModule || $hasRoom(room)) return;
  $collectGarbage();
  // The margin keeps a heap that is just full enough from being collected at every look.
  if (!$hasRoom(room * 1.1 + 2 ** 24)) throw new RangeError('Array allocation failed');
}

/** @param {number} bytes */
function $hasRoom(bytes) {
  const v8 = process.getBuiltinModule('node:v8');
  const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
  // The limit includes the space for young objects, where nothing can stay.
  const young = process.getBuiltinModule('node:worker_threads').resourceLimits.maxYoungGenerationSizeMb ?? 48;
  return used + bytes < (limit - young * 2 ** 20) * 0.9;
}

function $collectGarbage() {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--expose-gc');
  process.getBuiltinModule('node:vm').runInNewContext('gc()');
  if (!globalThis.gc) setFlagsFromString('--no-expose-gc');
}
