#!/usr/bin/env node
// CommonJS, because Node's ES module loader alone would add a tenth to the time of a small compilation.
require(`${__dirname}/../dist/cli.cjs`);
