// Recursion on a script's thread, against the same program as a module, whose deep calls are on the heap. Needs GNU time.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, bestTimes, folder, peakMemory, printHeading, printRow, run } from '../measure.js';

/** @type {(depth: number, times: number) => string} */
const descent = (depth, times) => `int down(int n) { if (n == 0) { return 0; } return (down(n - 1) + 1) % 2000000; }
void main() { int sum; for (int i = 0; i < ${times}; i++) { sum += down(${depth} - i % 2); } println(sum); }`;

/** @type {[name: string, language: string, source: string][]} */
const PROGRAMS = [
  [
    'Fibonacci of 40',
    'gojolink',
    'func f(int n) { if (n < 2) { return n; } return f(n - 1) + f(n - 2); } func main() { cout << f(40); return 0; }',
  ],
  ['1,000 deep, 10,000 times', 'kazm', descent(1000, 10_000)],
  ['10,000 deep, 1,000 times', 'kazm', descent(10_000, 1000)],
  ['1,000,000 deep, once', 'kazm', descent(1_000_000, 1)],
];

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, part }) {
  printHeading(['Recursion', 'Script (s)', 'Module (s)', 'Script (MiB)', 'Module (MiB)']);
  const [path, script, module] = [join(folder, 'recursion'), join(folder, 'script.js'), join(folder, 'module.cjs')];
  for (const [name, language, source] of PROGRAMS.filter(([name]) => name.includes(part))) {
    writeFileSync(path, source);
    run({ command: [process.execPath, BIN, path, '--lang', language, '-o', script] });
    run({ command: [process.execPath, BIN, path, '--lang', language, '--format', 'cjs', '-o', module] });
    appendFileSync(module, 'process.exitCode = exports.run().exitCode;\n');
    const jobs = [script, module].map((file) => ({ command: [process.execPath, file] }));
    const times = bestTimes(jobs, rounds).map((seconds) => seconds.toFixed(2));
    printRow([name, ...times, ...jobs.map((job) => peakMemory(job).toFixed(0))]);
  }
}
