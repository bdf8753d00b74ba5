// The `transpile` command against a Node that does nothing. Needs GNU time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, bestTimes, folder, peakMemory, printHeading, printRow } from '../measure.js';
import { programsOf } from '../programs.js';

const SIZES = [30, 10_000, 100_000];

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, part }) {
  /** @type {Map<string, import('../measure.js').Job[]>} */
  const jobsOf = new Map();
  for (const lines of SIZES) {
    for (const [language, source] of programsOf(lines).filter(([name]) => name.includes(part))) {
      const path = join(folder, `lines-${lines}.${language}`);
      writeFileSync(path, source);
      jobsOf.set(language, [...(jobsOf.get(language) ?? []), { command: [process.execPath, BIN, path] }]);
    }
  }
  printHeading(['Language', '`node -e 0` (ms)', '30 lines', '10,000 lines', '100,000 to 10,000 lines: time', 'memory']);
  for (const [language, jobs] of jobsOf) {
    const [idle = 0, small = 0, large = 0] = bestTimes(
      [{ command: [process.execPath, '-e', '0'] }, ...jobs.slice(0, 2)],
      rounds * 4,
    );
    const [huge = 0] = bestTimes(jobs.slice(2), rounds);
    const [largeMemory = 0, hugeMemory = 0] = jobs.slice(1).map(peakMemory);
    const ratios = [small / idle, large / idle, huge / large, hugeMemory / largeMemory];
    printRow([language, (idle * 1000).toFixed(0), ...ratios.map((ratio) => `${ratio.toFixed(1)}×`)]);
  }
}
