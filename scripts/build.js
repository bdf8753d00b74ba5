// Builds dist/, which the package ships, and build/, the same modules unbundled for tests of the internals.
// With `--package`, as in an install from git, it builds dist/ alone.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleCommand } from './command-bundles.js';
import { writeCompilerText } from './compiler-text.js';
import { bundleIntegrations } from './integration-bundles.js';
import { writeLicences } from './licences.js';
import { writeRuntimeParts } from './runtime-parts.js';
import { writeTypeEntries } from './type-entries.js';

/** @type {{ version: string, dependencies: Record<string, string> }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** @type {import('esbuild').BuildOptions} */
const common = {
  platform: 'node',
  target: 'node20.16',
  logLevel: 'warning',
  define: { LECTERN_VERSION: JSON.stringify(manifest.version) },
};
/** For `import()` of a file in each language's folder. esbuild bundles every source that fits the path's template. */
const withExtension = (/** @type {string} */ extension) => ({
  ...common,
  define: { ...common.define, MODULE_EXTENSION: JSON.stringify(extension) },
});
const bundled = { ...withExtension('.ts'), bundle: true, metafile: true, external: Object.keys(manifest.dependencies) };
/** @type {import('esbuild').BuildOptions} */
const commonJs = { ...bundled, format: 'cjs', supported: { 'dynamic-import': false } };
const modules = ['lib/index.ts'];
const isForTests = !process.argv.includes('--package');

await writeRuntimeParts();
await writeCompilerText(bundled);
// The types are tsc's, which only packing runs.
const stale = existsSync('dist') ? readdirSync('dist').filter((name) => name !== 'types') : [];
for (const name of stale) rmSync(`dist/${name}`, { recursive: true, force: true });
if (isForTests) rmSync('build', { recursive: true, force: true });
const results = await Promise.all([
  // Splitting keeps what is imported on demand, and the tools that it needs, out of the first load.
  build({
    ...bundled,
    entryPoints: modules,
    format: 'esm',
    outdir: 'dist',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  }),
  // Node before 20.19 cannot `require` an ES module.
  build({ ...commonJs, entryPoints: ['lib/index.ts'], outfile: 'dist/index.cjs' }),
  bundleCommand(commonJs),
  bundleIntegrations(commonJs),
  isForTests
    ? build({
        ...withExtension('.js'),
        entryPoints: ['lib/**/*.ts', 'runtime-js/**/*.js'],
        format: 'esm',
        outbase: '.',
        outdir: 'build',
      })
    : undefined,
]);
writeTypeEntries('dist/types');
writeLicences(
  'dist/THIRD-PARTY-LICENCES.txt',
  results.flat().flatMap((result) => Object.keys(result?.metafile?.inputs ?? {})),
);
