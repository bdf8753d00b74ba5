// The `transpile` command against a Node that does nothing, and against Sucrase. Needs GNU time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BIN, bestTimes, folder, peakMemory, printHeading, printRow } from '../measure.js';
import { javascriptOf, programsOf } from '../programs.js';

const SUCRASE = fileURLToPath(new URL('../sucrase.cjs', import.meta.url));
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
  const javascript = join(folder, 'lines.js');
  writeFileSync(javascript, javascriptOf(10_000));
  const peers = [{ command: [process.execPath, '-e', '0'] }, { command: [process.execPath, SUCRASE, javascript] }];
  printHeading([
    'Language',
    '`node -e 0` (ms)',
    '30 lines to that',
    'Sucrase (ms)',
    '10,000 lines to that',
    '100,000 to 10,000 lines: time',
    'memory',
  ]);
  for (const [language, jobs] of jobsOf) {
    const [idle = 0, sucrase = 0, small = 0, large = 0] = bestTimes([...peers, ...jobs.slice(0, 2)], rounds * 4);
    const [huge = 0] = bestTimes(jobs.slice(2), rounds);
    const [largeMemory = 0, hugeMemory = 0] = jobs.slice(1).map(peakMemory);
    const [ms, times] = [
      (/** @type {number} */ seconds) => (seconds * 1000).toFixed(0),
      (/** @type {number} */ ratio) => `${ratio.toFixed(2)}×`,
    ];
    const growth = [huge / large, hugeMemory / largeMemory].map(times);
    printRow([language, ms(idle), times(small / idle), ms(sucrase), times(large / sucrase), ...growth]);
  }
}
