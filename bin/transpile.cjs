#!/usr/bin/env node
// Loads the command's bundles, which scripts/command-bundles.js makes. This file is CommonJS because the ES module loader
// alone would add a tenth to a small compilation.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');
const { bytecodePath } = require('./bytecode.cjs');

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
  const bytecode = bytecodePath(name);
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const bundle = { exports: {} };
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  script.runInThisContext()(requireInBundle, bundle, dist, shared);
  return bundle.exports;
}

const requireInBundle = Object.assign(
  (/** @type {string} */ id) => (id.startsWith('lectern:') ? load(id.slice('lectern:'.length)) : require(id)),
  require,
);

load('main');
