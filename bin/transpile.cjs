#!/usr/bin/env node
// Starts the command from the bytecode that the build saved, so that nothing is parsed. If another version of V8 made
// it, V8 ignores it. This file is CommonJS because the ES module loader alone would add a tenth to a small compilation.
const { readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const filename = `${__dirname}/../dist/cli.js`;
const cachedData = readFileSync(`${__dirname}/../dist/cli.bytecode`);
new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require);
