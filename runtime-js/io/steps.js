import { $fail } from '../values/errors.js';
import { $machine } from './machine.js';
import { $flush } from './output.js';

/** @param {string} at */
export function $step(at) {
  if (++$machine.steps > $machine.nextLook) $look(at);
}

/** @param {string} at */
function $look(at) {
  const { steps, maxSteps, streams } = $machine;
  if (steps > maxSteps) $fail('step-limit', `the program has passed its step limit of ${maxSteps}`, at);
  // Polls are closest at the start, where nothing is known of how long a step takes.
  $machine.nextLook = streams.poll ? Math.min(maxSteps, steps + Math.floor(Math.min(steps / 8, 4096))) : maxSteps;
  streams.poll?.($flush);
}
