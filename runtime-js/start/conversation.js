// Running a program that stops whenever it needs input, so that its host can wait for some without blocking.
import { $Machine, $machine } from '../io/machine.js';
import { $isspace } from '../values/characters.js';
import { $Exit, $RuntimeError } from '../values/errors.js';
import { $HeapStack } from './heap-stack.js';
import { $enter, $instanceOf } from './instance.js';

/**
 * It yields when it has passed on its output and needs input, and is then given whole lines, or null at their end.
 * @typedef {Generator<void, import('./instance.js').Outcome, Uint8Array | null>} Conversation
 */

/**
 * Whether a read can go ahead. None goes past the end of the line that it starts in, so one byte shows that it can.
 * @param {boolean} skipsSpace
 * @param {$Machine} machine
 */
export function $hasInput(skipsSpace, machine = $machine) {
  while (skipsSpace && $isspace(machine.input[machine.position] ?? 0)) machine.position++;
  return machine.position < machine.input.length || machine.inputEnded;
}

/**
 * As `$execute`.
 * @param {() => import('./instance.js').Instance} program
 * @param {import('../io/machine.js').Streams} streams whose `read` is not used
 * @returns {Conversation}
 */
export const $conversation = function* (program, streams) {
  try {
    const instance = $instanceOf(program);
    const machine = new $Machine(streams);
    let [steps, arrayBytes] = [0, 0];
    /**
     * Other programs may run during a wait. The counts go on from where this one's last piece left them.
     * @template T
     * @param {() => T} piece
     */
    const resume = (piece) =>
      $enter(machine, instance, () => {
        Object.assign(machine, { steps, arrayBytes });
        const result = piece();
        ({ steps, arrayBytes } = machine);
        return result;
      });
    const { setup, start, resumableSetup, resumableStart } = instance;
    for (const { ordinary, resumable } of [
      { ordinary: setup, resumable: resumableSetup },
      { ordinary: start, resumable: resumableStart },
    ]) {
      if (!resumable) {
        if (ordinary) resume(ordinary);
        continue;
      }
      const stack = new $HeapStack(resumable());
      const run = () => stack.run();
      for (let skipsSpace = resume(run); skipsSpace !== undefined; skipsSpace = resume(run)) {
        while (!$hasInput(skipsSpace, machine)) {
          const lines = yield;
          Object.assign(machine, lines ? { input: lines, position: 0 } : { inputEnded: true });
        }
      }
    }
    return { exitCode: 0 };
  } catch (thrown) {
    if (thrown === streams.thrown) throw thrown;
    if (thrown instanceof $Exit) return { exitCode: thrown.exitCode };
    if (thrown instanceof $RuntimeError) return { exitCode: 70, error: thrown };
    throw thrown;
  }
};

/**
 * Holds a conversation to its end.
 * @param {Conversation} conversation
 * @param {() => Promise<Uint8Array | null>} read
 */
export const $converse = async (conversation, read) => {
  let step = conversation.next(null);
  while (!step.done) step = conversation.next(await read());
  return step.value;
};
