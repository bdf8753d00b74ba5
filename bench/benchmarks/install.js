// The packed and installed package: its size, and the command's start on the Node that built it and on the one of `--also`.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bestTimes, CACHE, printHeading, printRow, run } from '../measure.js';
import { programsOf } from '../programs.js';
import { asTest, testSupport } from '../support.js';

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, also, part }) {
  return asTest(async (t) => {
    const app = (await testSupport('package')).installPacked(t, {});
    const root = join(app, 'node_modules/lectern-js');
    const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => statSync(join(root, path)));
    const bytes = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
    console.log(`\nThe package unpacks to ${(bytes / 1e6).toFixed(1)} MB.`);
    printHeading(['Node', 'Language', '`node -e 0` (ms)', '30 lines to that: first use', 'later uses']);
    for (const node of also ? [process.execPath, also] : [process.execPath]) {
      const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
      for (const [language, source] of programsOf(30).filter(([name]) => name.includes(part))) {
        const path = join(app, `small.${language}`);
        writeFileSync(path, source);
        const job = { command: [node, join(root, 'bin/transpile.cjs'), path] };
        const firsts = Array.from({ length: rounds }, () => {
          rmSync(CACHE, { recursive: true, force: true });
          return run(job);
        });
        const [idle = 0, later = 0] = bestTimes([{ command: [node, '-e', '0'] }, job], rounds * 4);
        const ratios = [Math.min(...firsts), later].map((seconds) => `${(seconds / idle).toFixed(2)}×`);
        printRow([version, language, (idle * 1000).toFixed(0), ...ratios]);
      }
    }
  });
}
