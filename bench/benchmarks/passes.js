// What each pass of the optimiser is worth: the kernels are timed without it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inputFor, KERNELS, kernelFiles } from '../kernels.js';
import { bestTimes, folder, printHeading, printRow } from '../measure.js';

/** @param {string} path */
const built = (path) => import(new URL(`../../build/lib/${path}`, import.meta.url).href);
/** @type {typeof import('../../lib/optimise/index.js')} */
const { PASS_NAMES } = await built('optimise/index.js');
/** @type {typeof import('../../lib/pipeline/back-end.js')} */
const { compile } = await built('pipeline/back-end.js');
/** @type {typeof import('../../lib/files/read.js')} */
const { readProgram } = await built('files/read.js');

/** A kernel that takes this many times as long is stopped. */
const MOST_SLOWDOWN = 4;

/**
 * For each pass that changes the kernel's code, how many times as long it takes without that pass.
 * @param {string} file
 * @param {number} rounds
 */
function slowdowns(file, rounds) {
  const input = inputFor(file);
  const [source, language] = readProgram(join(KERNELS, file), undefined);
  /** @param {(typeof PASS_NAMES)[number]} [name] */
  const jobWithout = (name) => {
    const script = join(folder, `${name ?? 'usual'}.js`);
    const code = compile(source, language, { format: 'script', skipPasses: name ? [name] : [] }).output?.code ?? '';
    writeFileSync(script, code);
    return { name, code, command: [process.execPath, script], input };
  };
  const usual = jobWithout();
  const others = PASS_NAMES.map(jobWithout).filter(({ code }) => code !== usual.code);
  const [time = 0] = bestTimes([usual], rounds + 1);
  const times = bestTimes(
    others.map((job) => ({ ...job, seconds: time * MOST_SLOWDOWN })),
    rounds,
  );
  return others.map(({ name }, n) => ({ name, file, ratio: (times[n] ?? 0) / time }));
}

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, part }) {
  const files = kernelFiles(part);
  const all = files.flatMap((file) => slowdowns(file, rounds));
  printHeading(['Without', 'Kernels that change', 'A tenth slower', 'The mean is slower by', 'The worst three']);
  for (const pass of PASS_NAMES) {
    const own = all.filter(({ name }) => name === pass).sort((one, other) => other.ratio - one.ratio);
    if (own.length === 0) continue;
    const mean = Math.exp(own.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / files.length);
    const worst = own.slice(0, 3).map(({ file, ratio }) => {
      const figure = ratio >= MOST_SLOWDOWN ? `over ${MOST_SLOWDOWN}` : ratio.toFixed(1);
      return `\`${file.split('.')[0]}\` ${figure}×`;
    });
    const slower = own.filter(({ ratio }) => ratio >= 1.1).length;
    printRow([`\`${pass}\``, own.length, slower, `${((mean - 1) * 100).toFixed(0)}%`, worst.join(', ')]);
  }
}
