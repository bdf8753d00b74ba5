// @ts-check
import { build } from 'esbuild';

/**
 * A module and all that it imports, as one text.
 * @param {string} entry
 * @param {import('esbuild').BuildOptions} options
 */
export async function bundle(entry, options) {
  const { outputFiles } = await build({ ...options, entryPoints: [entry], bundle: true, write: false });
  return outputFiles[0]?.text ?? '';
}

/**
 * Imports a TypeScript module, which Node 20 cannot do by itself.
 * @param {string} entry
 */
export async function importTypeScript(entry) {
  return import(`data:text/javascript,${encodeURIComponent(await bundle(entry, { format: 'esm' }))}`);
}
