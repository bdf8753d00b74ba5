// Generated programs against their C twins. Needs gcc and GNU time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BIN, bestTimes, folder, peakMemory, printHeading, printRow, run } from '../measure.js';

const KERNELS = fileURLToPath(new URL('../kernels', import.meta.url));

/** @param {number} count */
const numbers = (count) =>
  `${count}\n${Array.from({ length: count }, (_, n) => Math.imul(n, 2654435761) >> 8).join('\n')}\n`;

/** @type {Record<string, () => string>} */
const INPUTS = {
  floyd: () => '1000\n',
  knapsack: () => '1000\n',
  checksum: () => numbers(8_000_000),
  totals: () => numbers(8_000_000),
};

/**
 * Builds a kernel both ways.
 * @param {string} file
 */
function prepare(file) {
  const { name } = parse(file);
  const [input, script, binary] = [join(folder, 'input'), join(folder, 'kernel.js'), join(folder, 'kernel')];
  writeFileSync(input, INPUTS[name]?.() ?? '');
  run({ command: [process.execPath, BIN, join(KERNELS, file), '-o', script] });
  run({ command: ['gcc', '-O2', '-fwrapv', join(KERNELS, `${name}.c`), '-o', binary] });
  return {
    c: { command: [binary], input, output: join(folder, 'c.out') },
    js: { command: [process.execPath, script], input, output: join(folder, 'js.out') },
  };
}

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, part }) {
  const files = readdirSync(KERNELS).filter((file) => !file.endsWith('.c') && file.includes(part));
  if (files.length === 0) throw new Error(`no kernel has ${part} in its name`);
  const nodeMemory = peakMemory({ command: [process.execPath, '-e', '0'] });
  printHeading([
    'Kernel',
    'C (s)',
    'Lectern (s)',
    'Ratio',
    'C (MiB)',
    `Lectern beyond Node's ${nodeMemory.toFixed(0)} (MiB)`,
  ]);
  const ratios = files.map((file) => {
    const { c, js } = prepare(file);
    const [cTime = 0, jsTime = 0] = bestTimes([c, js], rounds);
    if (!readFileSync(c.output).equals(readFileSync(js.output)))
      throw new Error(`${file} and its C twin print different output`);
    const memory = [peakMemory(c), peakMemory(js) - nodeMemory].map((size) => size.toFixed(0));
    printRow([`\`${file}\``, cTime.toFixed(2), jsTime.toFixed(2), `${(jsTime / cTime).toFixed(2)}×`, ...memory]);
    return jsTime / cTime;
  });
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  printRow(['geometric mean', '', '', `**${mean.toFixed(2)}×**`, '', '']);
}
