// The entries to the declarations that `tsc -p tsconfig.types.json` writes. TypeScript lets an ES module use the types of
// CommonJS, but not always the reverse, so the declarations count as CommonJS.
import { mkdirSync, writeFileSync } from 'node:fs';

const FILES = {
  'package.json': '{ "type": "commonjs" }',
  'index.d.mts': "export * from './lib/index.js';",
  'plugin.d.cts': `import type * as plugin from './lib/integrations/plugin.js';
declare const plugins: plugin.Plugins & { default: plugin.Plugins };
declare namespace plugins {
  type Plugins = plugin.Plugins;
  type PluginOptions = plugin.PluginOptions;
}
export = plugins;`,
};

/** @param {string} folder */
export function writeTypeEntries(folder) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, `${text}\n`);
}
