// The state of a running instance, apart from its globals: where its input and output go, and its steps.

/**
 * @typedef {object} Streams
 * @property {(bytes: Uint8Array) => void} write takes all the bytes, which are valid only during the call
 * @property {() => Uint8Array | null} read gives more input, valid until the next call, or null at its end
 * @property {boolean} byLines whether each line is passed on as soon as it ends
 * @property {((endsLine: boolean, flush: () => void) => number) | undefined} [pace] is called after a print, and may pass the output
 *   on. It gives the number of prints until its next call
 * @property {Uint8Array} [buffer] to gather the output in, where the machine's own will not do
 * @property {number | undefined} [maxOutput] in bytes
 * @property {(flush: () => void) => void} [poll] is called every so many steps, where steps are counted
 * @property {unknown} [thrown] the last thing that a host's `write` or `read` has thrown
 */

export class $Machine {
  /** @param {Streams} streams */
  constructor(streams) {
    this.streams = streams;
    /** The bytes that may yet be passed on. The buffer is never longer, so only a full one needs to ask. */
    this.room = streams.maxOutput ?? Infinity;
    this.output = (streams.buffer ?? new Uint8Array(65536)).subarray(0, this.room);
    this.written = 0;
    /** The prints until `pace` is next called. */
    this.unpaced = 1;
    /** @type {Uint8Array} */
    this.input = new Uint8Array(0);
    this.position = 0;
    this.inputEnded = false;
    this.maxSteps = 0;
    this.steps = 0;
    /** The count of steps beyond which there is more to do than count. */
    this.nextLook = 0;
    /** The bytes in the local arrays of the recursive calls under way. */
    this.arrayBytes = 0;
    /** @type {{ words: Int32Array, next: number } | undefined} the state of `$rand` */
    this.random = undefined;
  }
}

/**
 * The machine of the instance that is running. Keeping it here spares every call in a program an argument.
 * @type {$Machine}
 */
export let $machine;

/**
 * Makes `machine` the running one, and gives the one that was, for the caller to restore.
 * @param {$Machine} machine
 */
export function $switchTo(machine) {
  const previous = $machine;
  $machine = machine;
  return previous;
}
