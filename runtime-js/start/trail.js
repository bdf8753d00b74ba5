// The calls under way, which only a program that is run again to explain its error keeps track of.
import { $fail } from '../values/errors.js';

/**
 * Calls in a row, innermost first, by the numbers of their sites. Without sites, it stands for `times` calls left out.
 * @typedef {{ sites: number[], times: number }} Stretch
 */

const $trail = { sites: new Int32Array(1024), depth: 0 };

/**
 * Notes a call that is made at this depth, and gives the callee's.
 * @param {number} depth
 * @param {number} site
 * @param {number} deepest where to stop, as a stack that will overflow has shown its pattern by then
 */
export function $noteCall(depth, site, deepest) {
  if (depth >= deepest) $fail('stack-overflow', 'stack overflow', '1:1');
  if (depth === $trail.sites.length) {
    const larger = new Int32Array(2 * depth);
    larger.set($trail.sites);
    $trail.sites = larger;
  }
  $trail.sites[depth] = site;
  $trail.depth = depth + 1;
  return depth + 1;
}

/**
 * Notes that a call has returned to this depth.
 * @param {number} depth
 */
export function $noteReturn(depth) {
  $trail.depth = depth;
}

/**
 * Gives an outcome's error the `calls` that led to it.
 * @param {import('./instance.js').Outcome} outcome
 */
export function $withCalls(outcome) {
  if (outcome.error)
    Object.assign(outcome.error, { calls: $foldCalls($trail.sites.subarray(0, $trail.depth).reverse()) });
  return outcome;
}

/**
 * Folds each cycle of calls that comes three times or more, and then leaves out the middle of what is still long.
 * @param {Int32Array} sites innermost first
 */
export function $foldCalls(sites) {
  const [longestCycle, kept] = [6, 8];
  /** @type {Stretch[]} */
  const stretches = [];
  let omitted = 0;
  for (let at = 0; at < sites.length; ) {
    let [length, times] = [1, 1];
    for (let cycle = 1; cycle <= longestCycle; cycle++) {
      let end = at + cycle;
      while (end < sites.length && sites[end] === sites[end - cycle]) end++;
      const rounds = Math.floor((end - at) / cycle);
      if (rounds >= 3 && rounds * cycle > length * times) [length, times] = [cycle, rounds];
    }
    stretches.push({ sites: [...sites.subarray(at, at + length)], times });
    at += length * times;
    if (stretches.length <= 2 * kept) continue;
    for (const dropped of stretches.splice(kept, 1)) omitted += dropped.sites.length * dropped.times;
  }
  if (omitted > 0) stretches.splice(kept, 0, { sites: [], times: omitted });
  return stretches;
}
