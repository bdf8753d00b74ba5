// A stack of calls on the heap, for functions in the resumable form (lib/javascript/resumable).
import { $ARRAY_STACK_BYTES } from '../values/array-stack.js';
import { $stackOverflow } from '../values/errors.js';
import { $reserve } from '../values/heap.js';
import { $freeAddressSpace } from './address-space.js';

/**
 * A call under way.
 * @typedef {object} Call
 * @property {(result: unknown) => IteratorResult<Request, unknown>} next
 * @property {string} sourceName of its function
 * @property {string} at where that is declared
 * @property {number} bytes roughly the size of its frame
 */

/**
 * What a call yields: a call that must run first, perhaps with the arrays and objects that the caller keeps meanwhile.
 * A boolean asks for input, and tells whether white space will be skipped.
 * @typedef {Call | [Call, ...unknown[]] | boolean} Request
 */

/** Room for a million calls and as many of their helpers. More would only make runaway recursion slow to end. */
const $MOST_CALLS = 2_500_000;
/** About as many calls as an engine's own stack holds. */
const $FEWEST_STACK_BYTES = 2_097_152;
const $CALLS_A_LOOK = 4096;
/** A call counts for no more than this, so that recursion can go 10,000 deep however large its values are. */
const $MOST_CALL_BYTES = $ARRAY_STACK_BYTES / 10_000;
/** Smaller values do not fill the memory before their calls fill the stack. */
const $FEWEST_WEIGHED_BYTES = 72;
/** What a typed array takes beside its elements. */
const $VIEW_BYTES = 200;
/** A map of more values would be slow. One that is forgotten is merely counted once more. */
const $MOST_REMEMBERED = 65_536;

/** What the calls and their values may take together. It is found when it is first needed. */
let $heapStackBytes = 0;

/** A process that has been given little memory is ended when it takes more, and its host with it. */
function $affordableBytes() {
  const { process } = globalThis;
  // Deno would ask its user for leave to look.
  if (!process?.getBuiltinModule || process.versions?.deno) return $ARRAY_STACK_BYTES;
  // The collector's threads reserve some hundreds of MiB when they first have work.
  const free = Math.min(($freeAddressSpace() - 384) * 2 ** 20, process.constrainedMemory?.() || Infinity);
  return Math.min($ARRAY_STACK_BYTES, Math.max($FEWEST_STACK_BYTES, free / 3));
}

/**
 * Lets each call of these generators say whose it is.
 * @param {[func: Function, sourceName: string, at: string, bytes: number][]} functions
 */
export function $describeCalls(functions) {
  for (const [{ prototype }, sourceName, at, bytes] of functions) Object.assign(prototype, { sourceName, at, bytes });
}

export class $HeapStack {
  /** @param {Call} first */
  constructor(first) {
    if ($heapStackBytes === 0) $heapStackBytes = $affordableBytes();
    this.calls = [first];
    /** For each call, the bytes that those below it take. */
    this.bytesBelow = [0];
    /** @type {WeakMap<object, { depth: number, bytes: number }> | undefined} the outermost call that keeps each large value */
    this.keepers = undefined;
    this.weighed = 0;
    this.deepestLook = $CALLS_A_LOOK;
    /** @type {unknown} of the first call, once that has returned */
    this.result = undefined;
  }

  /** Runs until the first call returns, or one asks for input. Gives that request. */
  run() {
    const { calls, bytesBelow } = this;
    let value;
    while (calls.length > 0) {
      const step = /** @type {Call} */ (calls[calls.length - 1]).next(value);
      value = undefined;
      if (step.done) {
        value = step.value;
        calls.pop();
        bytesBelow.pop();
      } else if (typeof step.value === 'boolean') return step.value;
      else this.push(step.value);
    }
    this.result = value;
    return undefined;
  }

  /** @param {Exclude<Request, boolean>} request */
  push(request) {
    const { calls, bytesBelow } = this;
    const depth = calls.length;
    const call = Array.isArray(request) ? request[0] : request;
    let kept = 0;
    if (Array.isArray(request))
      for (let n = 1; n < request.length; n++) {
        const weight = this.weigh(request[n], depth);
        if (weight >= $FEWEST_WEIGHED_BYTES) kept += weight;
      }
    const bytes = (bytesBelow[depth - 1] ?? 0) + Math.min(call.bytes + kept, $MOST_CALL_BYTES);
    if (depth >= $MOST_CALLS || bytes > $heapStackBytes) throw this.overflow();
    if (depth > this.deepestLook) this.lookAtHeap(call.bytes);
    calls.push(call);
    bytesBelow.push(bytes);
  }

  /**
   * V8 aborts its process when the heap is full, so a small heap is a small stack.
   * @param {number} callBytes
   */
  lookAtHeap(callBytes) {
    this.deepestLook += $CALLS_A_LOOK;
    try {
      $reserve($CALLS_A_LOOK * callBytes, this.calls.length * 24);
    } catch {
      throw this.overflow();
    }
  }

  /** The innermost calls may be those of a helper that merely found the stack full. */
  overflow() {
    const { sourceName, at } = /** @type {Call} */ (this.calls[this.calls.length >> 1]);
    return $stackOverflow(sourceName, at);
  }

  /**
   * The bytes of a value that no call further out keeps too. A browser cannot be asked how much memory is left, so only
   * this ends a runaway recursion that copies arrays before it ends the page.
   * @param {unknown} value
   * @param {number} depth
   * @returns {number}
   */
  weigh(value, depth) {
    if (typeof value !== 'object' || value === null) return 0;
    const isPacked = ArrayBuffer.isView(value);
    if (isPacked && value.byteLength < $FEWEST_WEIGHED_BYTES) return value.byteLength;
    // A list that grows is a new view of the same buffer.
    const storage = isPacked ? value.buffer : value;
    const known = this.keepers?.get(storage);
    if (known) {
      if (known.depth < depth) return 0;
      known.depth = depth;
      return known.bytes;
    }
    const parts = isPacked ? [] : Array.isArray(value) ? value : Object.values(value);
    let bytes = isPacked ? $VIEW_BYTES + value.buffer.byteLength : 8 * parts.length;
    for (let n = 0; n < parts.length && bytes < $MOST_CALL_BYTES; n++) bytes += this.weigh(parts[n], depth);
    if (bytes < $FEWEST_WEIGHED_BYTES) return bytes;
    if (!this.keepers || ++this.weighed % $MOST_REMEMBERED === 0) this.keepers = new WeakMap();
    this.keepers.set(storage, { depth, bytes });
    return bytes;
  }
}

/**
 * Finishes a call for which the host's stack has no room.
 * @param {Call} call
 */
export function $onHeap(call) {
  const stack = new $HeapStack(call);
  // Outside a conversation input is never waited for, as reading it blocks.
  while (stack.run() !== undefined);
  return stack.result;
}
