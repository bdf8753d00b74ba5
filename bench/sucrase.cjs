// The peer of `transpile FILE`: reads a JavaScript file, compiles it with Sucrase, and writes the result.
const { readFileSync, writeSync } = require('node:fs');
const { transform } = require('sucrase');

writeSync(1, transform(readFileSync(process.argv[2] ?? '', 'utf8'), { transforms: ['imports'] }).code);
