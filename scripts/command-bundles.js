// Bundles the `transpile` command into dist/cli/, for bin/transpile.cjs. The main bundle holds all that compiling a file
// needs. Each named command is a bundle of its own, which takes from the main one whatever modules that has: so there
// is one compiler, and one of each class.
import { existsSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { build } from 'esbuild';

const MAIN = 'lib/cli/main.ts';
const TABLE = 'lib/cli/commands.ts';
const COMPILE = 'lib/cli/commands/compile.ts';

/** @param {string} path */
const fromRoot = (path) => relative('.', path).replaceAll(sep, '/');

/**
 * Leaves some of the project's own modules for the launcher to find.
 * @param {(path: string, importer: string) => string | undefined} nameOf the launcher's name for a module that is left out
 * @returns {import('esbuild').Plugin}
 */
function leaveOut(nameOf) {
  return {
    name: 'leave-out',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir, importer }) => {
        if (fromRoot(importer).includes('node_modules/')) return undefined;
        const file = fromRoot(join(resolveDir, path));
        const name = nameOf(existsSync(file) ? file : file.replace(/js$/, 'ts'), fromRoot(importer));
        return name === undefined ? undefined : { path: `lectern:${name}`, external: true };
      }),
  };
}

/** @param {import('esbuild').BuildOptions} commonJs */
export async function bundleCommand(commonJs) {
  const options = {
    ...commonJs,
    banner: { js: "(function (require, module, __dirname, sharedModules) { 'use strict';" },
    footer: { js: '})' },
    minifyWhitespace: true,
    minifyIdentifiers: true,
    lineLimit: 500,
  };

  /** @type {Set<string>} */
  const commands = new Set();
  const withoutCommands = leaveOut((path, importer) => {
    if (importer !== TABLE || path === COMPILE) return undefined;
    commands.add(path);
    return basename(path, '.ts');
  });
  const main = { ...options, outfile: 'dist/cli/main.js', plugins: [withoutCommands] };
  const { inputs } = (await build({ ...main, entryPoints: [MAIN], write: false, metafile: true })).metafile;

  /** @type {Set<string>} */
  const shared = new Set();
  const withoutMain = leaveOut((path) => {
    if (!(path in inputs)) return undefined;
    shared.add(path);
    return path;
  });
  const others = await build({ ...options, entryPoints: [...commands], outdir: 'dist/cli', plugins: [withoutMain] });

  const offers = [...shared].sort().map((path) => `sharedModules['${path}'] = () => require('./${path}');`);
  const contents = [...offers, `require('./${MAIN}');`].join('\n');
  return [await build({ ...main, stdin: { contents, resolveDir: '.' } }), others];
}
