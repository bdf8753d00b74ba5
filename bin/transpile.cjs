#!/usr/bin/env node
// Loads the command's bundles, which scripts/command-bundles.js makes. This file is CommonJS because the ES module loader
// alone would add a tenth to a small compilation.
const { readFileSync, writeSync } = require('node:fs');
const { extname, join } = require('node:path');
const { compileBundle } = require('./bytecode.cjs');

const dist = join(__dirname, '../dist');

const words = process.argv.slice(2);
/** The command's name and the language's extension, as far as a glance tells. A wrong guess costs only time. */
const use = `${/^[a-z]+$/.exec(words[0] ?? '') ?? ''}${words.map(extname).find((end) => /[a-z]/i.test(end)) ?? ''}`;

/**
 * What gives each of the main bundle's modules to the other bundles. The main bundle fills it.
 * @type {Record<string, () => unknown>}
 */
const shared = {};

/** @param {string} name a bundle, or a module of the main bundle */
function load(name) {
  if (shared[name]) return shared[name]();
  const filename = join(dist, `cli/${name}.js`);
  const text = readBundle(filename);
  const bundle = { exports: {} };
  const script = compileBundle(name, use, text, filename);
  script.runInThisContext()(requireInBundle, bundle, dist, shared);
  return bundle.exports;
}

/** @param {string} filename */
function readBundle(filename) {
  try {
    return readFileSync(filename);
  } catch (error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    const root = join(dist, '..');
    const lines =
      code === 'ENOENT'
        ? [`Lectern is not built: ${filename} is missing`, `run \`npm install\` and \`npm run build\` in ${root}`]
        : [`cannot read ${filename}: ${message}`, `all of ${root} must be readable`];
    writeSync(2, `transpile: ${lines.join('\n hint: ')}\n`);
    return process.exit(2);
  }
}

const requireInBundle = Object.assign(
  (/** @type {string} */ id) => (id.startsWith('lectern:') ? load(id.slice('lectern:'.length)) : require(id)),
  require,
);

load('main');
