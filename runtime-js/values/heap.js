// An engine that runs out of heap aborts its process, so whatever can fill it looks from time to time whether there is room:
// making and copying arrays, making bigints, and storing a string or an aggregate in a place that exists already.

/** Counts the bytes taken, up to the next look. */
let $unchecked = 0;

/**
 * Announces an allocation, and fails as the engine does for a typed array if the heap is nearly full.
 * @param {number} bytes roughly
 * @param {number} room what must be free, for this allocation and for those that follow from it
 */
export function $reserve(bytes, room) {
  $unchecked += bytes;
  if ($unchecked >= 2 ** 23) $lookAtHeap(room);
}

/** A browser does not tell of its heap. Bun's has no limit, and a look at it visits every object. */
function $hasHeapLimit() {
  return Boolean(globalThis.process?.getBuiltinModule) && !process.versions?.bun;
}

/** @param {number} room */
function $lookAtHeap(room) {
  // The first look has to load modules. Later ones are cheap, and sizes are only guessed, so they come sooner.
  $unchecked = 2 ** 23 - 2 ** 18;
  if (!$hasHeapLimit() || room < $freeHeap()) return;
  $collectGarbage();
  // The margin keeps a heap that is just full enough from being collected at every look.
  if (room * 1.1 + 2 ** 24 >= $freeHeap()) throw new RangeError('Array allocation failed');
}

/**
 * Announces an aggregate that is put in an element or a field, and may be larger than the one it replaces.
 * @template T
 * @param {T} value
 * @param {number} bytes roughly, apart from the elements of a plain array
 */
export function $stored(value, bytes) {
  $reserve(Array.isArray(value) ? bytes + value.length * 8 : bytes, 0);
  return value;
}

/**
 * The same for a string. A short one may have been joined character by character, and keep an object for each.
 * @param {string} string
 */
export function $storedString(string) {
  $reserve(32 + 32 * Math.min(string.length, 64) + 2 * string.length, 0);
  return string;
}

/**
 * Announces a new bigint. Doing that where it is stored would slow the stores of all other ints.
 * @param {bigint} value
 */
export function $boxed(value) {
  $reserve(32, 0);
  return value;
}

/** V8 collects all garbage before it refuses a buffer. Asking for `gc()` would take a flag, and those are the host's. */
function $collectGarbage() {
  try {
    new ArrayBuffer(2 ** 52);
  } catch {
    // The refusal is expected.
  }
}

/** Bytes of typed lists of ints since the last look, or Infinity while there is no room for more. */
let $unlooked = 0;

/**
 * Whether a typed list of ints may be made. Together they take no more than the heap would have held, so that a program
 * that makes ever more of them still ends with an error.
 * @param {number} bytes
 */
export function $fitsOutside(bytes) {
  $unlooked += bytes;
  if ($unlooked < 2 ** 26 || !$hasHeapLimit()) return true;
  const fits = process.getBuiltinModule('node:v8').getHeapStatistics().external_memory + bytes < $freeHeap();
  $unlooked = fits ? 0 : Infinity;
  return fits;
}

/**
 * Announces a typed list of ints that has no other form, and gives its length.
 * @param {number} length
 * @param {number} bytes of an element
 */
export function $outside(length, bytes) {
  if ($fitsOutside(length * bytes)) return length;
  $collectGarbage();
  if ($fitsOutside(length * bytes * 1.1 + 2 ** 24)) return length;
  throw new RangeError('Array allocation failed');
}

let $oldBytes = 0;

function $freeHeap() {
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
  if ($oldBytes === 0) $oldBytes = $oldSpace(heap.heap_size_limit);
  // V8 gives up after a few collections that leave the old space four fifths full.
  return $oldBytes * 0.75 - heap.used_heap_size;
}

/**
 * The part of the heap where objects can stay. The rest, for young ones, is 48 to 192 MiB by the version of Node.
 * @param {number} limit of the whole heap
 */
function $oldSpace(limit) {
  const young = process.getBuiltinModule('node:worker_threads').resourceLimits?.maxYoungGenerationSizeMb;
  if (young) return limit - young * 2 ** 20;
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const asked = /.*--max[-_]old[-_]space[-_]size=(\d+)/.exec(flags)?.[1];
  return Math.min(limit - Math.min(192 * 2 ** 20, limit / 10), Number(asked) * 2 ** 20 || limit);
}

/**
 * Announces a copy of a plain array, or of a wide list.
 * @template {ArrayLike<unknown>} T
 * @param {T} array
 * @param {number} bytes roughly what each element takes, apart from the plain arrays in it
 */
export function $copying(array, bytes) {
  $reserve(array.length * bytes, Array.isArray(array) ? array.length * bytes : 0);
  if (array instanceof BigInt64Array) $outside(array.length, bytes);
  return array;
}
