// The pseudo-random numbers of glibc: each word is the sum of those made 31 and 3 steps before it.
import { $machine } from './machine.js';

/** @param {number | bigint} seed of which the low 32 bits count */
export function $srand(seed) {
  const words = new Int32Array(31);
  words[0] = Number(BigInt.asIntN(32, BigInt(seed))) || 1;
  for (let n = 1; n < 31; n++) words[n] = (((16807 * (words[n - 1] ?? 0)) % 2147483647) + 2147483647) % 2147483647;
  $machine.random = { words, next: 3 };
  // The first rounds still show the seed.
  for (let n = 0; n < 310; n++) $rand();
}

/** @returns {number} */
export function $rand() {
  if (!$machine.random) $srand(1);
  const state = /** @type {NonNullable<typeof $machine.random>} */ ($machine.random);
  const { words, next } = state;
  const sum = ((words[next] ?? 0) + (words[(next + 28) % 31] ?? 0)) | 0;
  words[next] = sum;
  state.next = (next + 1) % 31;
  return sum >>> 1;
}
