#!/usr/bin/env node
// Loads the command's bundles, which scripts/command-bundles.js makes. This file is CommonJS because the ES module loader
// alone would add a tenth to a small compilation.
const { readFileSync, writeSync } = require('node:fs');
const { extname, join } = require('node:path');
const { Script } = require('node:vm');
const { readBytecode } = require('./bytecode.cjs');

const dist = join(__dirname, '../dist');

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
  const script = new Script(text.toString(), { filename, cachedData: bytecodeOf(name, text) });
  script.runInThisContext()(requireInBundle, bundle, dist, shared);
  return bundle.exports;
}

/**
 * The main bundle has bytecode for each language too, which is quicker to load. Any of them serves any command.
 * @param {string} name
 * @param {Buffer} text
 */
function bytecodeOf(name, text) {
  const extension = name === 'main' && process.argv.slice(2).map(extname).find(Boolean);
  return (extension && readBytecode(name + extension, text)) || readBytecode(name, text);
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
