// Times whole processes, and reads their peak memory.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../bin/transpile.cjs', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'lectern-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const CACHE = join(folder, 'cache');
process.env.LECTERN_CACHE = CACHE;

/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratios to it. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/**
 * @typedef {object} Job
 * @property {string[]} command
 * @property {string} [input] a file for standard input
 * @property {string} [output] a file for standard output
 * @property {number} [seconds] after which it is stopped
 */

/**
 * Runs a job once, and gives its wall time in seconds.
 * @param {Job} job
 */
export function run({
  command: [program = '', ...args],
  input = '/dev/null',
  output = join(folder, 'ignored'),
  seconds: limit,
}) {
  const descriptors = [openSync(input, 'r'), openSync(output, 'w')];
  const start = performance.now();
  const { status, error } = spawnSync(program, args, {
    env,
    stdio: [...descriptors, 'inherit'],
    timeout: limit && Math.ceil(limit * 1000),
  });
  const seconds = (performance.now() - start) / 1000;
  descriptors.forEach(closeSync);
  if (status !== 0 && seconds < (limit ?? Infinity))
    throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? `exit code ${status}`}`);
  return seconds;
}

/**
 * The best time of each job. The jobs take turns, so that a busy spell of the machine slows them all alike.
 * @param {Job[]} jobs
 * @param {number} rounds
 */
export function bestTimes(jobs, rounds) {
  const times = Array.from({ length: rounds }, () => jobs.map(run));
  return jobs.map((_, n) => Math.min(...times.map((round) => round[n] ?? Infinity)));
}

/**
 * The peak resident memory in MiB, as GNU time reports it.
 * @param {Job} job
 */
export function peakMemory(job) {
  const report = join(folder, 'memory');
  run({ ...job, command: ['/usr/bin/time', '-f', '%M', '-o', report, ...job.command] });
  return Number(readFileSync(report, 'utf8')) / 1024;
}

/** @param {(string | number)[]} cells */
export function printRow(cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

/** @param {string[]} cells */
export function printHeading(cells) {
  console.log();
  printRow(cells);
  printRow(cells.map(() => '---'));
}
