// How many faulty compilers a hundred generated tests catch, and how small their failures shrink. It counts and does
// not time. Each round has a seed of its own, and the first is also shrunk.
import { tryOut } from '../faulty/compiler.js';
import { MISTAKES } from '../faulty/mistakes.js';
import { printHeading, printRow } from '../measure.js';

/** @param {import('../run.js').Settings} settings */
export async function bench({ part, rounds }) {
  printHeading(['Compiler', 'Mistake', 'Tests failed, by seed', 'Lines after shrinking']);
  const chosen = MISTAKES.filter(({ language, stage }) => `${language}-${stage}`.includes(part));
  let [caught, longest] = [0, 0];
  for (const mistake of chosen) {
    const trials = [];
    for (let seed = 1; seed <= rounds; seed++)
      trials.push(await tryOut(mistake, { seed, shrinks: seed === 1 ? 1 : 0 }));
    const lines = trials[0]?.shrunk?.trimEnd().split('\n').length;
    caught += trials.filter(({ failures }) => failures > 0).length;
    longest = Math.max(longest, lines ?? 0);
    const counts = trials.map(({ failures }) => failures).join(' ');
    printRow([`${mistake.language} ${mistake.stage}`, mistake.name.replaceAll('|', '\\|'), counts, lines ?? '-']);
  }
  printRow([
    'All',
    `${chosen.length} mistakes`,
    `caught in ${caught} of ${chosen.length * rounds}`,
    `at most ${longest}`,
  ]);
}
