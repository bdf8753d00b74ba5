// Bundles the plugin and the Node loader into dist/integrations/. They are CommonJS, which every Node can both import
// and require. One bundle holds them all, with one compiler, and each entry is a small file that starts its own part.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

/** For each module of lib/integrations/, what its entry makes of it. */
const ENTRIES = {
  plugin: 'module.exports = { ...part.default, default: part.default };',
  register: '',
  hooks: 'exports.load = part.load;',
  'bundlers/webpack-loader': 'module.exports = part;',
};

/** @param {import('esbuild').BuildOptions} commonJs */
export async function bundleIntegrations(commonJs) {
  const parts = Object.keys(ENTRIES).map((name) => `exports['${name}'] = () => require('./${name}.ts');`);
  const stdin = { contents: parts.join('\n'), resolveDir: 'lib/integrations' };
  const banner = { js: "'use strict';" };
  const result = await build({ ...commonJs, stdin, banner, outfile: 'dist/integrations/all.cjs' });
  for (const [name, ending] of Object.entries(ENTRIES)) {
    const text = `const part = require('./all.cjs')['${name}']();\n${ending}\n`;
    writeFileSync(`dist/integrations/${basename(name)}.cjs`, text);
  }
  return result;
}
