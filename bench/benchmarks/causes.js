// Whether each mistake of a compiler that has several gets one cause, with and without shrinking, and what Lectern's own
// work costs for each run of the compiler. Each round has its own seed, for the tests and for the choice of mistakes.
import { faultyCompilers, tellApart } from '../faulty/several.js';
import { printHeading, printRow } from '../measure.js';

const COMPILERS = 30;

/** @param {import('../run.js').Settings} settings */
export async function bench({ part, rounds }) {
  printHeading([
    ...['Compiler', 'Tests failed', 'Faults met', 'With their own cause', 'Causes'],
    ...['Own cause, unshrunk', 'Causes, unshrunk', 'Runs of the compiler', "Lectern's ms for each run"],
  ]);
  /** @type {number[]} */
  let totals = [];
  const show = (/** @type {string} */ title, /** @type {number[]} */ row) =>
    printRow([title, ...row.slice(0, -1), ((1000 * (row.at(-1) ?? 0)) / (row.at(-2) ?? 1)).toFixed(1)]);
  for (let seed = 1; seed <= rounds; seed++) {
    for (const mistakes of faultyCompilers(COMPILERS, seed)) {
      const title = `${mistakes[0]?.language}-${mistakes[0]?.stage}`;
      if (!title.includes(part)) continue;
      const { failures, met, plain, shrunk, runs, seconds } = await tellApart(mistakes, seed);
      const row = [failures, met, shrunk.own, shrunk.causes, plain.own, plain.causes, runs, seconds];
      totals = row.map((value, n) => value + (totals[n] ?? 0));
      show(title, row);
    }
  }
  show('All', totals);
}
