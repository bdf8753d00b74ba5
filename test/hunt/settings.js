// How a case is compiled: `{ audit, skipPasses, lowered, hotRuns }`, as `transpile` of compiler.js takes them.
import { PASS_NAMES } from '#lib/optimise/index.js';
import { thresholds } from './compiler.js';

/** From 1 to half the usual value, of which the small ones are likeliest. */
const lower = (g, usual) => Math.ceil((usual / 2) ** (g.between(0, 1000) / 1000));

/** One pass, a few or about half. */
function somePasses(g) {
  const [one, share] = [g.pick(PASS_NAMES), g.pick([0, 0.2, 0.5])];
  return PASS_NAMES.filter((name) => name === one || g.chance(share));
}

/** All code counts as hot. Only half are audited, since audited code is not the code that users get. */
export function anySettings(g) {
  return {
    audit: g.chance(1 / 2),
    skipPasses: g.chance(1 / 3) ? somePasses(g) : [],
    lowered: g.chance(1 / 3) ? thresholds.map(({ usual }) => lower(g, usual)) : [],
    hotRuns: 0,
  };
}

/** The same settings, with so little of the host's stack that recursion leaves it within its first few calls. */
export function withShallowStack(g, settings) {
  const words = g.pick([1, 1, 30, 100]);
  const lowered = thresholds.map(({ name }, n) => (name === 'SHALLOW_STACK_WORDS' ? words : settings.lowered[n]));
  return { ...settings, lowered };
}

export function tallySettings({ audit, skipPasses, lowered }, tally) {
  if (audit) tally('audited');
  if (skipPasses.length > 0) tally('with passes skipped');
  if (lowered.length > 0) tally('with lowered thresholds');
}

/** The case with settings that are nearer to those of a user. */
export function* plainerCases(found) {
  const { audit, skipPasses, lowered, hotRuns } = found.settings;
  const changed = (change) => ({ ...found, settings: { ...found.settings, ...change } });
  if (lowered.length > 0) yield changed({ lowered: [] });
  if (skipPasses.length > 1) yield changed({ skipPasses: [] });
  if (audit) yield changed({ audit: false });
  if (hotRuns !== undefined) yield changed({ hotRuns: undefined });
  for (const name of skipPasses) yield changed({ skipPasses: skipPasses.filter((other) => other !== name) });
  for (const [n, value] of lowered.entries()) if (value) yield changed({ lowered: lowered.with(n, undefined) });
}

export function describeSettings({ audit, skipPasses, lowered, hotRuns }) {
  return [
    hotRuns === undefined ? 'only hot code tuned' : 'all code hot',
    ...(audit ? ['audited'] : []),
    ...skipPasses.map((name) => `${name} skipped`),
    ...lowered.flatMap((value, n) => (value ? [`${thresholds[n].name} = ${value}`] : [])),
  ].join(', ');
}
