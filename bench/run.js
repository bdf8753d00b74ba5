// npm run bench [-- --rounds N] [compiler | KERNEL…]. Prints the tables of docs/performance.md. Needs gcc and GNU time.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchCompiler } from './compiler.js';
import { benchKernels } from './kernels.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
/** @param {string} name */
const wanted = (name) => positionals.length === 0 || positionals.some((word) => name.includes(word));

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}, best of ${rounds}`);
benchKernels(wanted, rounds);
if (wanted('compiler')) benchCompiler(rounds);
