// Compiling in the process or the Web Worker that will run the program, so that its host never waits for the compiler.
import { $RuntimeError } from '../values/errors.js';
import { $Clock } from './clock.js';

/**
 * @typedef {Pick<import('./job.js').Job, 'code' | 'stackSizeMb' | 'suspects'>} Program
 * @typedef {(order: unknown) => { program?: Program | undefined, report: unknown }} Compiler lib/run/compiler.ts
 */

/** A compiler that has just been loaded is many times slower than one that has been used, which must change no verdict. */
const $LEAST_COMPILING_MILLISECONDS = 2000;

/** The ending of a job whose order gave nothing to run. */
export const $NOTHING_RAN = { exitCode: 1, milliseconds: 0, usage: {} };

/**
 * Compiling has a time of its own, which is not taken from the program's.
 * @param {import('./job.js').Job} job
 */
export function $timeToCompile({ timeout = Infinity }) {
  return Math.max(timeout, $LEAST_COMPILING_MILLISECONDS);
}

/**
 * @param {import('./job.js').Job} job
 * @returns {import('./job.js').Ending}
 */
export function $compiledTooLong(job) {
  const message = `compiling the program has passed its time limit of ${$timeToCompile(job)} ms`;
  const error = { ...new $RuntimeError('time-limit', message, '1:1'), message, line: 1, column: 1 };
  return { ...$NOTHING_RAN, exitCode: 70, error: { ...error, filename: job.filename } };
}

/**
 * Gives what `action` does, or nothing if it needs more processor time. Node can cut a call short only by the clock, so
 * one that had to share its core is tried again for longer.
 * @template T
 * @param {number} milliseconds
 * @param {() => T} action
 * @returns {T | undefined}
 */
export function $within(milliseconds, action) {
  const { runInThisContext } = process.getBuiltinModule('node:vm');
  for (let timeout = milliseconds * 1.1; timeout < 2 ** 31; ) {
    const clock = new $Clock();
    try {
      Object.assign(globalThis, { timedAction: action });
      return runInThisContext('timedAction()', { timeout: Math.ceil(timeout) });
    } catch (error) {
      if (/** @type {{ code?: string }} */ (error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (clock.charged() >= milliseconds) return undefined;
      timeout *= Math.min(8, (1.5 * milliseconds) / clock.charged());
    } finally {
      Object.assign(globalThis, { timedAction: undefined });
    }
  }
  return action();
}
