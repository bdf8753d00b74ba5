// Jumps in a run of a million steps, against a Node that does nothing. Needs GNU time.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bestTimes, folder, peakMemory, printHeading, printRow } from '../measure.js';

const EXPLORE = fileURLToPath(new URL('../explore.js', import.meta.url));

/** @param {number} depth */
const recursion = (depth) => `int sum(int n) { if (n == 0) { return 0; } return n + sum(n - 1); }
void main() { while (true) { sum(${depth}); } }`;

/** @type {[name: string, language: string, source: string][]} */
const PROGRAMS = [
  [
    'bubble sort',
    'bkit',
    `Function: main Body: Var: a[2000], i, j, t;
    For (i = 0, i < 2000, 1) Do a[i] = 2000 - i; EndFor.
    For (i = 0, i < 2000, 1) Do For (j = 1, j < 2000 - i, 1) Do
      If a[j - 1] > a[j] Then t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; EndIf.
    EndFor. EndFor. EndBody.`,
  ],
  [
    'Fibonacci',
    'gojolink',
    'func f(int n) { if (n < 2) { return n; } return f(n - 1) + f(n - 2); } func main() { return f(40); }',
  ],
  ['printing', 'bluejay', 'var n int := 0;\nwhile (1)\n  print_int(n);\n  print_string("\\n");\n  n := n + 1;\n'],
  [
    'matrix product',
    '3kp',
    `program p; double a[99][99], b[99][99]; { int i, j, k;
    for i = 0 to 98 do for j = 0 to 98 do for k = 0 to 98 do a[i][j] = a[i][j] + b[i][k] * b[k][j]; }.`,
  ],
  [
    'objects, and an array of 100,000 by value',
    'kazm',
    `class P { int x; P moved(int by) { P p = me; p.x += by; return p; } }
    int at(int[] a, int n) { return a[n % len(a)]; }
    void main() { int a[100000]; P p; for (int n = 0; true; n++) { p = p.moved(at(a, n)); } }`,
  ],
  ['recursion 10,000 deep', 'kazm', recursion(10_000)],
  ['recursion 100,000 deep', 'kazm', recursion(100_000)],
];

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, part }) {
  printHeading(['Program', 'Language', '`node -e 0` (ms)', 'Slowest jump', 'Peak memory (MiB)']);
  const [path, output] = [join(folder, 'explored'), join(folder, 'jump')];
  for (const [name, language, source] of PROGRAMS.filter(([name]) => name.includes(part))) {
    writeFileSync(path, source);
    const [idle = 0] = bestTimes([{ command: [process.execPath, '-e', '0'] }], rounds * 2);
    const memory = peakMemory({ command: [process.execPath, EXPLORE, path, language], output });
    const slowest = Number(readFileSync(output, 'utf8'));
    printRow([name, language, (idle * 1000).toFixed(0), `${(slowest / idle).toFixed(1)}×`, memory.toFixed(0)]);
  }
}
