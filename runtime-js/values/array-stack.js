// Local arrays lie outside the engine's stack, so recursive functions count theirs here.
import { $machine } from '../io/machine.js';
import { $stackOverflow } from './errors.js';

export const $ARRAY_STACK_BYTES = 1_073_741_824;

/**
 * @param {number} bytes
 * @param {string} name
 * @param {string} at
 */
export function $holdArrays(bytes, name, at) {
  $machine.arrayBytes += bytes;
  if ($machine.arrayBytes > $ARRAY_STACK_BYTES) throw $stackOverflow(name, at);
}

/** @param {number} bytes */
export function $releaseArrays(bytes) {
  $machine.arrayBytes -= bytes;
}
