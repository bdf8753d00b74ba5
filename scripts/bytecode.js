import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { bytecodeFile, bytecodePath } from '../bin/bytecode.cjs';

/**
 * Saves the bytecode of all functions of each bundle in a folder, for bin/transpile.cjs.
 * @param {string} folder
 */
export function writeBytecode(folder) {
  for (const file of readdirSync(folder)) {
    const text = readFileSync(join(folder, file));
    setFlagsFromString('--no-lazy');
    const compiled = new Script(text.toString());
    // V8 stamps the bytecode with its flags, and takes it only from a process that had the same.
    setFlagsFromString('--lazy');
    const output = bytecodePath(basename(file, '.js'));
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, bytecodeFile(compiled.createCachedData(), text));
  }
}
