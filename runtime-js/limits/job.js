// One run of a compiled program, as plain data that can be sent to a thread or a process.
import { $standardInput } from '../io/standard-input.js';
import { $converse } from '../start/conversation.js';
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
 * @property {boolean} [asks] whether its input comes from the listener's `read` instead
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
 * @property {(() => Promise<Uint8Array | null>) | undefined} [read] gives whole lines, or null at their end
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
 * The time that a listener takes is not the program's.
 * @template T
 * @param {$Clock} clock
 * @param {() => T} action
 */
function $untimed(clock, action) {
  clock.pause();
  try {
    return action();
  } finally {
    clock.resume();
  }
}

/**
 * @param {Job} job
 * @param {Listener} listener
 * @param {$Clock} clock
 */
function $outputOf({ byLines, maxOutput }, listener, clock) {
  /** @this {unknown} @param {Uint8Array} bytes */
  function write(bytes) {
    $untimed(clock, () => listener.write.call(this, bytes));
  }
  return { write, pace: listener.pace, byLines, maxOutput };
}

/**
 * Runs a job on this thread.
 * @param {Job} job
 * @param {Listener & { ask?: () => Uint8Array | null }} listener `ask` is a `read` that blocks
 * @param {Partial<import('../io/machine.js').Streams>} [extras] for its streams
 * @param {Record<string, unknown>} [globals] what the code sees instead of the globals of these names
 */
export function $runJob(job, listener, extras, globals = {}) {
  const { ask, onInput } = listener;
  const clock = new $Clock();
  const next = job.stdin === undefined ? $standardInput() : $readerOf(job.stdin);
  const read = () => {
    const bytes = job.asks && ask ? $untimed(clock, ask) : next();
    if (bytes && job.echoesInput) onInput?.(bytes.slice());
    return bytes;
  };
  const streams = { ...$outputOf(job, listener, clock), read, ...extras };
  const program = new Function('$streams', ...Object.keys(globals), job.code);
  return $ending(program(streams, ...Object.values(globals)), clock);
}

/**
 * The same for code that holds a conversation, on a thread that must not block.
 * @param {Job} job
 * @param {Listener} listener
 * @param {Partial<import('../io/machine.js').Streams>} [extras]
 */
export const $converseJob = async (job, listener, extras) => {
  const clock = new $Clock();
  const conversation = new Function('$streams', job.code)({ ...$outputOf(job, listener, clock), ...extras });
  const outcome = await $converse(conversation, async () => {
    clock.pause();
    const lines = (await listener.read?.()) ?? null;
    clock.resume();
    return lines;
  });
  return $ending(outcome, clock);
};
