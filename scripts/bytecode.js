import { readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/**
 * Saves the bytecode of all of a script's functions, for bin/transpile.cjs.
 * @param {string} script
 * @param {string} output
 */
export function writeBytecode(script, output) {
  setFlagsFromString('--no-lazy');
  const compiled = new Script(readFileSync(script, 'utf8'));
  // V8 stamps the bytecode with its flags, and takes it only from a process that had the same.
  setFlagsFromString('--lazy');
  writeFileSync(output, compiled.createCachedData());
}
