// The state of a running instance, apart from its globals: where its input and output go, and its steps.
import { $fail } from '../values/errors.js';

/**
 * @typedef {object} Streams
 * @property {(bytes: Uint8Array) => void} write takes all the bytes, which are valid only during the call
 * @property {() => Uint8Array | null} read gives more input, valid until the next call, or null at its end
 * @property {boolean} byLines whether each line is passed on as soon as it ends
 * @property {Uint8Array} [buffer] to gather the output in, where the machine's own will not do
 */

export class $Machine {
  /** @param {Streams} streams */
  constructor(streams) {
    this.streams = streams;
    this.output = streams.buffer ?? new Uint8Array(65536);
    this.written = 0;
    /** @type {Uint8Array} */
    this.input = new Uint8Array(0);
    this.position = 0;
    this.inputEnded = false;
    this.maxSteps = 0;
    this.steps = 0;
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

/** @param {string} at */
export function $step(at) {
  if (++$machine.steps > $machine.maxSteps) $tooManySteps(at);
}

/** @param {string} at */
function $tooManySteps(at) {
  $fail('step-limit', `the program has passed its step limit of ${$machine.maxSteps}`, at);
}
