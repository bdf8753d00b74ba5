// The kernels: small programs with C twins, and their inputs.
import { readdirSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folder } from './measure.js';

export const KERNELS = fileURLToPath(new URL('./kernels', import.meta.url));

/** @param {number} count */
const numbers = (count) =>
  `${count}\n${Array.from({ length: count }, (_, n) => Math.imul(n, 2654435761) >> 8).join('\n')}\n`;

/** What a kernel reads, unless it has an input of its own, so that neither compiler knows its size. */
const SIZE = '1000\n';

/** @type {Record<string, () => string>} */
const INPUTS = {
  checksum: () => numbers(8_000_000),
  totals: () => numbers(8_000_000),
};

/** @param {string} part of their names */
export function kernelFiles(part) {
  const files = readdirSync(KERNELS).filter((file) => !file.endsWith('.c') && file.includes(part));
  if (files.length === 0) throw new Error(`no kernel has ${part} in its name`);
  return files;
}

/**
 * Writes a kernel's input, and gives its path.
 * @param {string} file
 */
export function inputFor(file) {
  const path = join(folder, 'input');
  writeFileSync(path, INPUTS[parse(file).name]?.() ?? SIZE);
  return path;
}
