import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { bytecodeFile, bytecodePath } from '../bin/bytecode.cjs';

/**
 * Saves the bytecode of each bundle in a folder, for bin/transpile.cjs.
 * @param {string} folder
 */
export function writeBytecode(folder) {
  for (const file of readdirSync(folder)) {
    const [name, path] = [basename(file, '.js'), join(folder, file)];
    const text = readFileSync(path);
    const output = bytecodePath(name);
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, bytecodeFile(name === 'main' ? ofUsualFunctions(path) : ofAllFunctions(text), text));
  }
}

/** @param {Buffer} text */
function ofAllFunctions(text) {
  setFlagsFromString('--no-lazy');
  const compiled = new Script(text.toString());
  // V8 stamps the bytecode with its flags, and takes it only from a process that had the same.
  setFlagsFromString('--lazy');
  return compiled.createCachedData();
}

/**
 * Every start loads the main bundle's bytecode, so that holds only what compiling the examples has needed.
 * @param {string} path
 */
function ofUsualFunctions(path) {
  return execFileSync(process.execPath, ['scripts/rehearse.cjs', path], { maxBuffer: 2 ** 28 });
}
