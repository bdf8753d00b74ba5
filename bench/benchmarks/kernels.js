// Generated programs against their C twins. Needs gcc and GNU time.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { inputFor, KERNELS, kernelFiles } from '../kernels.js';
import { BIN, bestTimes, folder, peakMemory, printHeading, printRow, run } from '../measure.js';

/**
 * Builds a kernel both ways.
 * @param {string} file
 */
function prepare(file) {
  const { name } = parse(file);
  const [input, script, binary] = [inputFor(file), join(folder, 'kernel.js'), join(folder, 'kernel')];
  run({ command: [process.execPath, BIN, join(KERNELS, file), '-o', script] });
  run({ command: ['gcc', '-O2', '-fwrapv', join(KERNELS, `${name}.c`), '-o', binary, '-lm'] });
  return {
    c: { command: [binary], input, output: join(folder, 'c.out') },
    js: { command: [process.execPath, script], input, output: join(folder, 'js.out') },
  };
}

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, also, part }) {
  const files = kernelFiles(part);
  const others = also === undefined ? [] : [also];
  const nodeMemory = peakMemory({ command: [process.execPath, '-e', '0'] });
  printHeading([
    'Kernel',
    'C (s)',
    'Lectern (s)',
    'Ratio',
    ...others.map(
      (node) => `On Node ${execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim()}`,
    ),
    'C (MiB)',
    `Lectern beyond Node's ${nodeMemory.toFixed(0)} (MiB)`,
  ]);
  const rows = files.map((file) => {
    const { c, js } = prepare(file);
    const jobs = [js, ...others.map((node) => ({ ...js, command: js.command.with(0, node), output: `${js.output}2` }))];
    const [cTime = 0, ...times] = bestTimes([c, ...jobs], rounds);
    if (!jobs.every(({ output }) => readFileSync(c.output).equals(readFileSync(output))))
      throw new Error(`${file} and its C twin print different output`);
    const ratios = times.map((time) => time / cTime);
    const seconds = [cTime, times[0] ?? 0].map((time) => time.toFixed(2));
    const memory = [peakMemory(c), peakMemory(js) - nodeMemory].map((size) => size.toFixed(0));
    printRow([`\`${file}\``, ...seconds, ...ratios.map((ratio) => `${ratio.toFixed(2)}×`), ...memory]);
    return ratios;
  });
  const means = [process.execPath, ...others].map((_, n) =>
    Math.exp(rows.reduce((sum, ratios) => sum + Math.log(ratios[n] ?? 1), 0) / rows.length),
  );
  printRow(['geometric mean', '', '', ...means.map((mean) => `**${mean.toFixed(2)}×**`), '', '']);
}
