#!/usr/bin/env node
// Starts the command from the bytecode that the build saved, so that nothing is parsed. This file is CommonJS because the
// ES module loader alone would add a tenth to a small compilation.
const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');
const { bytecodePath } = require('./bytecode-path.cjs');

const filename = `${__dirname}/../dist/cli.js`;
const bytecode = bytecodePath();
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require);
