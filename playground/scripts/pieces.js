// @ts-check
// Splits the page's code at each `import()`. The pieces are plain scripts, which src/loader.ts joins, because a page
// that is opened from the disk may not load modules.
import { basename } from 'node:path';
import { build, transform } from 'esbuild';
import { bundle } from './bundle.js';

/**
 * Gives the files by name: `first`, with all that the page needs to start, and one for each other piece.
 * @param {string} entry
 * @param {string} first
 * @param {import('esbuild').BuildOptions} options
 */
export async function bundleInPieces(entry, first, options) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    splitting: true,
    outdir: '.',
    entryNames: 'start',
    write: false,
    metafile: true,
  });
  /** @type {(name: string) => string[]} */
  const needsOf = (name) => {
    const imports = metafile.outputs[name]?.imports.filter(({ kind }) => kind === 'import-statement') ?? [];
    return [...new Set([name, ...imports.flatMap(({ path }) => needsOf(path))])];
  };
  const needs = Object.fromEntries(Object.keys(metafile.outputs).map((name) => [name, needsOf(name)]));

  const files = new Map([[first, 'var PLAYGROUND_PIECES={};\n']]);
  for (const { path, text } of outputFiles) {
    const name = basename(path);
    const { code } = await transform(text, { format: 'cjs', minify: true });
    const body = code.replace(/\bimport\("\.\/([\w-]+\.js)"\)/g, 'loadPiece("$1")');
    const file = needsOf('start.js').includes(name) ? first : name;
    const piece = `PLAYGROUND_PIECES["${name}"]=function(require,module,loadPiece){"use strict";${body}};\n`;
    files.set(file, (files.get(file) ?? '') + piece);
  }
  const loader = await bundle('playground/src/loader.ts', {
    ...options,
    define: { PLAYGROUND_NEEDS: JSON.stringify(needs) },
  });
  return files.set(first, files.get(first) + loader);
}
