// @ts-check
// Builds the static site in playground/dist, and fails if it outgrows its budget.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { writeRuntimeParts } from '../../scripts/runtime-parts.js';
import { fixtures } from '../../test/support/fixtures.js';
import { bundle, importTypeScript } from './bundle.js';
import { bundleInPieces } from './pieces.js';

const DIST = 'playground/dist';
const BUDGET_KIB = 400;

await writeRuntimeParts();

/** @type {typeof import('./catalog.js')} */
const { catalogOf, STAGES } = await importTypeScript('playground/scripts/catalog.ts');

/** @type {import('esbuild').BuildOptions} */
const browser = { format: 'iife', target: 'es2023', minify: true, logLevel: 'warning' };
const [compiler, runner, debugging] = await Promise.all(
  ['compiler', 'runner', 'debugger'].map((name) => bundle(`playground/src/workers/${name}.ts`, browser)),
);

rmSync(DIST, { recursive: true, force: true });
await build({
  ...browser,
  bundle: true,
  entryPoints: ['playground/styles/main.css'],
  outfile: `${DIST}/playground.css`,
});
const scripts = await bundleInPieces('playground/src/main.ts', 'playground.js', {
  ...browser,
  define: {
    PLAYGROUND_CATALOG: JSON.stringify(catalogOf(fixtures())),
    PLAYGROUND_STAGES: JSON.stringify(STAGES),
    PLAYGROUND_WORKERS: JSON.stringify({ compiler, runner }),
    PLAYGROUND_DEBUGGER: JSON.stringify(debugging),
  },
});
for (const [file, code] of scripts) writeFileSync(`${DIST}/${file}`, code);
for (const file of ['index.html', 'icon.svg']) copyFileSync(`playground/${file}`, `${DIST}/${file}`);

const kib = readdirSync(DIST).reduce((sum, file) => sum + gzipSync(readFileSync(`${DIST}/${file}`)).length, 0) / 1024;
if (kib > BUDGET_KIB) {
  console.error(`error: ${DIST} is ${kib.toFixed(1)} KiB gzipped, over its budget of ${BUDGET_KIB} KiB`);
  process.exit(1);
}
console.log(`Built ${DIST}: ${kib.toFixed(1)} KiB gzipped, of ${BUDGET_KIB} KiB allowed`);
