// npm run bench [-- --rounds N] [--also NODE] [NAME | NAME:PART]…. Prints the tables of docs/performance.md.
// Each file in benchmarks/ is one benchmark, which exports `bench(settings)`.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parse } from 'node:path';
import { parseArgs } from 'node:util';

/**
 * @typedef {object} Settings
 * @property {number} rounds how often to repeat a measurement
 * @property {string | undefined} also the path of another Node, on which the kernels and the installed command are timed too
 * @property {string} part runs only the cases whose names contain this
 */

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(`bench: ${message}`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, also: { type: 'string' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds must be a whole number from 1, not ${values.rounds}`);

const names = readdirSync(new URL('benchmarks', import.meta.url)).map((file) => parse(file).name);
const chosen = (positionals.length > 0 ? positionals : names).map((word) => {
  const [name = '', part = ''] = word.split(':');
  if (!names.includes(name)) refuse(`there is no benchmark ${name}; there are ${names.join(', ')}`);
  return { name, part };
});

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}, best of ${rounds}`);
for (const { name, part } of chosen) {
  /** @type {{ bench(settings: Settings): void | Promise<void> }} */
  const { bench } = await import(`./benchmarks/${name}.js`);
  await bench({ rounds, also: values.also, part });
}
