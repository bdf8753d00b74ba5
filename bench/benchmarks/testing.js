// `transpile test` on 1,000 small programs, against starting Node once for each.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, bestTimes, folder, printHeading, printRow } from '../measure.js';

const COUNT = 1000;
/** How often Node is really started, one after another. The time is scaled up from these. */
const STARTS = 50;

/**
 * For each language, a program that prints the sum of the squares below `n`.
 * @type {Record<string, (n: number) => string>}
 */
const PROGRAMS = {
  bkit: (n) =>
    `Function: main Body: Var: i, s = 0; For (i = 0, i < ${n}, 1) Do s = s + i * i; EndFor. print(string_of_int(s)); EndBody.`,
  bluejay: (n) =>
    `var k int := 0;\nvar s int := 0;\nwhile (k < ${n})\n  s := s + k * k;\n  k := k + 1;\nprint_int(s);\n`,
  '3kp': (n) => `program p; { int i, s; s = 0; for i = 0 to ${n - 1} do s = s + i * i; write(s); }.`,
  gojo: (n) => `func main() { i = 0; s = 0; while (i < ${n}) { s = s + i * i; i = i + 1; } cout << s; return 0; }`,
  kazm: (n) => `void main() { int s = 0; for (int i = 0; i < ${n}; i++) { s += i * i; } print(s); }`,
};

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds }) {
  const tests = join(folder, 'tests');
  mkdirSync(tests);
  const programs = Object.entries(PROGRAMS);
  for (let n = 1; n <= COUNT; n++) {
    const [extension, program] = programs[n % programs.length] ?? [];
    writeFileSync(join(tests, `${n}.${extension}`), program?.(n) ?? '');
    writeFileSync(join(tests, `${n}.expected`), `${((n - 1) * n * (2 * n - 1)) / 6}\n`);
  }
  const starts = { command: ['sh', '-c', `for n in $(seq ${STARTS}); do "$0" -e 0; done`, process.execPath] };
  const variants = [[], ['--jobs', '1']];
  const jobs = variants.map((options) => ({ command: [process.execPath, BIN, 'test', tests, ...options] }));
  const [some = 0, ...times] = bestTimes([starts, ...jobs], rounds);
  const baseline = (some * COUNT) / STARTS;
  printHeading(['1,000 tests', 'Seconds', 'Share of starting Node for each']);
  printRow(['`node -e 0`, 1,000 times', baseline.toFixed(1), '1']);
  for (const [n, seconds] of times.entries()) {
    printRow([
      `\`${['transpile test', ...(variants[n] ?? [])].join(' ')}\``,
      seconds.toFixed(1),
      (seconds / baseline).toFixed(3),
    ]);
  }
}
