// Running a program's code on a machine, and making sense of how it ends.

import { $Machine, $switchTo } from '../io/machine.js';
import { $flush } from '../io/output.js';
import { $Exit, $outOfMemory, $RuntimeError } from '../values/errors.js';

/**
 * What a generated `$program()` gives: its functions, over fresh globals.
 * @typedef {object} Instance
 * @property {string} filename
 * @property {number} [maxSteps]
 * @property {() => void} [setup]
 * @property {() => void} [start]
 * @property {() => import('./heap-stack.js').Call} [resumableSetup] for a conversation, if `setup` may read
 * @property {() => import('./heap-stack.js').Call} [resumableStart] the same for `start`
 * @property {(trace: string) => $RuntimeError} [overflow] says in which function the stack ran out
 * @property {[name: string, target: Function][]} [exports] what a module's host may call
 */

/** @typedef {{ exitCode: number, error?: $RuntimeError }} Outcome */

/**
 * Runs `action` on the machine with a fresh count of steps, and passes on its output however it ends.
 * @template T
 * @param {$Machine} machine
 * @param {Instance} instance
 * @param {() => T} action
 */
export function $enter(machine, instance, action) {
  const previous = $switchTo(machine);
  const { steps, arrayBytes } = machine;
  machine.maxSteps = instance.maxSteps ?? 0;
  machine.steps = 0;
  machine.nextLook = 0;
  try {
    return action();
  } catch (thrown) {
    if (thrown === machine.streams.thrown) throw thrown;
    const error = $fromEngine(thrown, instance) ?? thrown;
    if (error instanceof $RuntimeError) error.filename = instance.filename;
    throw error;
  } finally {
    try {
      $flush();
    } finally {
      machine.steps = steps;
      machine.arrayBytes = arrayBytes;
      $switchTo(previous);
    }
  }
}

/**
 * The run-time error for the engine's running out of stack or memory.
 * @param {unknown} error
 * @param {Instance} instance
 */
function $fromEngine(error, { overflow }) {
  if (!(error instanceof Error) || error instanceof $RuntimeError) return undefined;
  if (/allocation failed|Invalid string length/.test(error.message)) return $outOfMemory();
  if (!/call stack size|too much recursion/.test(error.message)) return undefined;
  return overflow?.(error.stack ?? '') ?? new $RuntimeError('stack-overflow', 'stack overflow', '1:1');
}

/**
 * Makes an instance, whose global arrays may be more than the engine will give.
 * @param {() => Instance} program
 */
export function $instanceOf(program) {
  try {
    return program();
  } catch (thrown) {
    throw $fromEngine(thrown, { filename: '' }) ?? thrown;
  }
}

/**
 * Runs a program from its start to its end.
 * @param {() => Instance} program
 * @param {import('../io/machine.js').Streams} streams
 * @returns {Outcome}
 */
export function $execute(program, streams) {
  try {
    const instance = $instanceOf(program);
    $enter(new $Machine(streams), instance, () => {
      instance.setup?.();
      instance.start?.();
    });
    return { exitCode: 0 };
  } catch (thrown) {
    if (thrown instanceof $Exit) return { exitCode: thrown.exitCode };
    if (thrown instanceof $RuntimeError) return { exitCode: 70, error: thrown };
    throw thrown;
  }
}
