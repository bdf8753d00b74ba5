// One run of a compiled program, as plain data that can be sent to a thread or a process.
import { $standardInput } from '../io/standard-input.js';
import { $readerOf } from '../start/text-streams.js';
import { $RuntimeError } from '../values/errors.js';

/**
 * @typedef {object} Job
 * @property {string} code the body of a function of `$streams`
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
 */

/** @typedef {{ code: string, message: string, filename: string, line: number, column: number }} Fault */
/** @typedef {{ exitCode: number, error?: Fault | undefined, milliseconds: number }} Ending */

/** Milliseconds, also in a bare realm, which has no `performance`. */
export function $now() {
  return (globalThis.performance ?? Date).now();
}

/**
 * An error's own fields do not survive the trip from a thread, so an ending has it as plain data.
 * @param {import('../start/instance.js').Outcome} outcome
 * @param {number} started by `$now()`
 * @returns {Ending}
 */
export function $ending({ exitCode, error }, started) {
  // Bun keeps an error's `line` and `column` out of a spread, as every engine does its `message`.
  const fault = error && { ...error, message: error.message, line: error.line, column: error.column };
  return { exitCode, error: fault, milliseconds: $now() - started };
}

/**
 * The ending of a program that was stopped from outside.
 * @param {Job} job
 * @param {$RuntimeError} error
 * @param {number} started
 */
export function $stopped({ filename }, error, started) {
  return $ending({ exitCode: 70, error: Object.assign(error, { filename }) }, started);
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
  const started = $now();
  const next = job.stdin === undefined ? $standardInput() : $readerOf(job.stdin);
  const read = () => {
    const bytes = next();
    if (bytes && job.echoesInput) onInput?.(bytes.slice());
    return bytes;
  };
  const streams = { write, pace, read, byLines: job.byLines, maxOutput: job.maxOutput, ...extras };
  const program = new Function('$streams', ...Object.keys(globals), job.code);
  return $ending(program(streams, ...Object.values(globals)), started);
}
