import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { bytecodePath } from '../bin/bytecode-path.cjs';

/**
 * Saves the bytecode of all of a script's functions, for bin/transpile.cjs.
 * @param {string} script
 */
export function writeBytecode(script) {
  setFlagsFromString('--no-lazy');
  const compiled = new Script(readFileSync(script, 'utf8'));
  // V8 stamps the bytecode with its flags, and takes it only from a process that had the same.
  setFlagsFromString('--lazy');
  const output = bytecodePath();
  // What another Node left there was made from an older script.
  rmSync(dirname(output), { recursive: true, force: true });
  mkdirSync(dirname(output));
  writeFileSync(output, compiled.createCachedData());
}
