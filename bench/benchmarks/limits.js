// Small runs with limits on time, memory and output, against starting Node for each.
import { bestTimes, printHeading, printRow } from '../measure.js';

const RUNS = 1000;
const LIMITS = { timeout: 10_000, maxMemory: 256, maxOutput: 1_000_000 };

/** @param {number} n every program differs, so that no cache of the engine helps */
const sourceOf = (n) => `int gcd(int a, int b) { if (b == 0) { return a; } return gcd(b, a % b); }
int factorial(int n) { if (n < 2) { return 1; } return n * factorial(n - 1); }
void main() { int k = read_int(); println(gcd(factorial(k), 7) + ${n}); }`;

/** @param {import('../run.js').Settings} settings */
export async function bench({ rounds }) {
  /** @type {typeof import('../../lib/index.js')} */
  const { run } = await import(new URL('../../dist/index.js', import.meta.url).href);
  let [limited, idle] = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    for (let n = round * RUNS; n < (round + 1) * RUNS; n++) {
      const { stdout } = await run(sourceOf(n), { language: 'kazm', stdin: '10', ...LIMITS });
      if (stdout !== `${n + 7}\n`) throw new Error(`program ${n} printed ${stdout}`);
    }
    limited = Math.min(limited, (performance.now() - start) / RUNS);
    idle = Math.min(idle, 1000 * (bestTimes([{ command: [process.execPath, '-e', '0'] }], 10)[0] ?? idle));
  }
  printHeading(['One limited run, compiling included (ms)', '`node -e 0` (ms)', 'Ratio']);
  printRow([limited.toFixed(2), idle.toFixed(1), (limited / idle).toFixed(3)]);
}
