// Running a program piece by piece, for a debugger.
import { $Machine } from '../io/machine.js';
import { $Exit, $RuntimeError } from '../values/errors.js';
import { $reserve } from '../values/heap.js';
import { $enter } from './instance.js';

/**
 * Gives a function that runs the next piece on one machine. That tells how the program ended, if the piece ended it.
 * @param {import('../io/machine.js').Streams} streams
 * @returns {(piece: () => void) => import('./instance.js').Outcome | undefined}
 */
export function $resumable(streams) {
  const machine = new $Machine(streams);
  return (piece) => {
    try {
      $enter(machine, { filename: '' }, piece);
      return undefined;
    } catch (thrown) {
      if (thrown instanceof $Exit) return { exitCode: thrown.exitCode };
      if (thrown instanceof $RuntimeError) return { exitCode: 70, error: thrown };
      throw thrown;
    }
  };
}

/**
 * As `$resize`, where making an element may pause.
 * @template T
 * @param {T[]} array
 * @param {number} length
 * @param {() => Generator<unknown, T>} make
 */
export const $resizeInSteps = function* (array, length, make) {
  if (length < array.length) array.length = length;
  for (let missing = length - array.length; missing > 0; missing--) {
    $reserve(64, array.length * 12);
    array.push(yield* make());
  }
  return array;
};
