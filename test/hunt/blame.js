// Naming the pass that is guilty of a fault.
import { PASS_NAMES } from '#lib/optimise/index.js';

/** `failsWithout(names)` says whether there is still a fault once those passes are skipped. */
export async function blame(failsWithout, passes = PASS_NAMES) {
  if (await failsWithout(passes)) return 'no pass is guilty: the fault stays with all of them skipped';
  const cures = [];
  let first;
  for (const [n, name] of passes.entries()) {
    if (!(await failsWithout([name]))) cures.push(name);
    if (!first && (await failsWithout(passes.slice(n + 1)))) first = name;
  }
  return `first appears with the pass: ${first ?? 'none'}\ncured by skipping: ${cures.join(', ') || 'no single pass'}`;
}

/** For a search whose cases have `settings`. */
export const blameCase = (found, fails) =>
  blame((names) => {
    const skipPasses = [...new Set([...found.settings.skipPasses, ...names])];
    return fails({ ...found, settings: { ...found.settings, skipPasses } });
  });
