// Builds dist/, which the package ships, and build/, the same modules unbundled for tests of the internals.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { writeRuntimeParts } from './runtime-parts.js';

/** @type {{ version: string, dependencies: Record<string, string> }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** @type {import('esbuild').BuildOptions} */
const common = {
  platform: 'node',
  target: 'node20.16',
  logLevel: 'warning',
  define: { LECTERN_VERSION: JSON.stringify(manifest.version) },
};
const bundled = { ...common, bundle: true, external: Object.keys(manifest.dependencies) };

await writeRuntimeParts();
rmSync('build', { recursive: true, force: true });
await Promise.all([
  build({ ...bundled, entryPoints: ['lib/index.ts'], format: 'esm', outdir: 'dist' }),
  build({ ...bundled, entryPoints: ['lib/cli/main.ts'], format: 'cjs', outfile: 'dist/cli.cjs' }),
  build({ ...common, entryPoints: ['lib/**/*.ts', 'runtime-js/*.js'], format: 'esm', outbase: '.', outdir: 'build' }),
]);
