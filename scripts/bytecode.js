import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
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
    const variants = name === 'main' ? ofUsualFunctions(path) : [{ extension: '', bytecode: ofAllFunctions(text) }];
    mkdirSync(dirname(bytecodePath(name)), { recursive: true });
    for (const { extension, bytecode } of variants)
      writeFileSync(bytecodePath(name + extension), bytecodeFile(bytecode, text));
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
 * Every start loads the main bundle's bytecode, so that holds only what compiling the examples has needed: those of
 * one language, or all of them for a command that names no program.
 * @param {string} path
 */
function ofUsualFunctions(path) {
  const rehearsed = (/** @type {string[]} */ files) =>
    execFileSync(process.execPath, ['scripts/rehearse.cjs', path, ...files], { maxBuffer: 2 ** 28 });
  const examplesOf = (/** @type {string} */ language) =>
    readdirSync(`fixtures/${language}/examples`).map((file) => `fixtures/${language}/examples/${file}`);
  const languages = readdirSync('fixtures');
  const own = languages.flatMap((language) => {
    const examples = examplesOf(language);
    const bytecode = rehearsed(examples);
    // A language's name is an extension too, also where its examples have a shorter one.
    return [...new Set([`.${language}`, ...examples.map((file) => extname(file))])].map((extension) => ({
      extension,
      bytecode,
    }));
  });
  return [{ extension: '', bytecode: rehearsed(languages.flatMap(examplesOf)) }, ...own];
}
