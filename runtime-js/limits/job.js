// One run of a compiled program, as plain data that can be sent to a thread or a process.
import { $standardInput } from '../io/standard-input.js';
import { $readerOf } from '../start/text-streams.js';
import { $RuntimeError } from '../values/errors.js';
import { $Clock } from './clock.js';

/**
 * @typedef {object} Job
 * @property {string} code the body of a function of `$streams`
 * @property {unknown} [order] what to compile first, which then gives `code`, `stackSizeMb` and `suspects`
 * @property {string | undefined} [compiler] the text of what compiles it, for a thread or process that lacks it
 * @property {string} filename
 * @property {number | undefined} stackSizeMb
 * @property {[name: string, at: string][] | undefined} suspects the recursive functions that allocate
 * @property {string | Uint8Array | undefined} stdin without it, the program reads the process's standard input
 * @property {boolean} byLines
 * @property {boolean} echoesInput whether the listener wants what is read
 * @property {number | undefined} timeout in milliseconds
 * @property {number | undefined} maxMemory in MiB
 * @property {number | undefined} maxOutput in bytes
 */

/**
 * @typedef {object} Listener
 * @property {(bytes: Uint8Array) => void} write takes output, which is valid only during the call
 * @property {import('../io/machine.js').Streams['pace']} [pace] for a job on the listener's own thread
 * @property {((bytes: Uint8Array) => void) | undefined} [onInput] takes a copy of each piece of input
 * @property {(report: unknown) => void} [onCompiled] takes what the compiler says of the job's order
 */

/** @typedef {{ code: string, message: string, filename: string, line: number, column: number }} Fault */
/** @typedef {{ milliseconds?: number, bytes?: number }} Usage */

/**
 * @typedef {object} Ending
 * @property {number} exitCode
 * @property {Fault | undefined} [error]
 * @property {number} milliseconds what counts against the timeout
 * @property {Usage} usage
 */

/**
 * An error's own fields do not survive the trip from a thread, so an ending has it as plain data.
 * @param {import('../start/instance.js').Outcome} outcome
 * @param {$Clock} clock
 * @returns {Ending}
 */
export function $ending({ exitCode, error }, clock) {
  // Bun keeps an error's `line` and `column` out of a spread, as every engine does its `message`.
  const fault = error && { ...error, message: error.message, line: error.line, column: error.column };
  const worked = clock.worked();
  const usage = worked === undefined ? {} : { milliseconds: Math.round(worked * 1000) / 1000 };
  return { exitCode, error: fault, milliseconds: worked ?? clock.elapsed(), usage };
}

/**
 * The ending of a program that was stopped from outside.
 * @param {Job} job
 * @param {$RuntimeError} error
 * @param {$Clock} clock
 */
export function $stopped({ filename }, error, clock) {
  return $ending({ exitCode: 70, error: Object.assign(error, { filename }) }, clock);
}

/** @param {Job} job */
export function $timeLimit({ timeout }) {
  return new $RuntimeError('time-limit', `the program has passed its time limit of ${timeout} ms`, '1:1');
}

/**
 * Runs a job on this thread.
 * @param {Job} job
 * @param {Listener} listener
 * @param {Partial<import('../io/machine.js').Streams>} [extras] for its streams
 * @param {Record<string, unknown>} [globals] what the code sees instead of the globals of these names
 */
export function $runJob(job, { write, pace, onInput }, extras, globals = {}) {
  const clock = new $Clock();
  const next = job.stdin === undefined ? $standardInput() : $readerOf(job.stdin);
  const read = () => {
    const bytes = next();
    if (bytes && job.echoesInput) onInput?.(bytes.slice());
    return bytes;
  };
  /** @this {unknown} @param {Uint8Array} bytes */
  function writeUntimed(bytes) {
    clock.pause();
    try {
      write.call(this, bytes);
    } finally {
      clock.resume();
    }
  }
  const streams = { write: writeUntimed, pace, read, byLines: job.byLines, maxOutput: job.maxOutput, ...extras };
  const program = new Function('$streams', ...Object.keys(globals), job.code);
  return $ending(program(streams, ...Object.values(globals)), clock);
}
