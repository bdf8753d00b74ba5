// Writes to the command's cache, which most uses have no need to.
const fs = require('node:fs');
const { dirname, join } = require('node:path');

const MOST_BYTES = 32 * 2 ** 20;
/** The folder may be one that holds other things too. */
const OWN_FILE = /^[a-z]+-[0-9a-f]+\.bytecode(?:\.\d+)?$/;

/**
 * Makes the folder, and tells whether it can be written to.
 * @param {string} folder
 */
function prepare(folder) {
  try {
    let existing = folder;
    while (!fs.existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
    // Under `sudo` the home may be another's, who could not use a folder that root had made there.
    if (process.geteuid?.() === 0 && fs.statSync(existing).uid !== 0) return false;
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
    return !process.geteuid || fs.statSync(folder).uid === process.geteuid();
  } catch {
    return false;
  }
}

/**
 * Replaces a file in one step, so that no reader sees half of it, and then deletes the oldest that no longer fit.
 * @param {string} path
 * @param {Buffer} bytes
 */
function store(path, bytes) {
  const draft = `${path}.${process.pid}`;
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600 });
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  const files = fs
    .readdirSync(dirname(path))
    .filter((name) => OWN_FILE.test(name))
    .map((name) => join(dirname(path), name))
    .map((file) => ({ file, size: 0, mtimeMs: 0, ...fs.lstatSync(file, { throwIfNoEntry: false }) }));
  let total = 0;
  for (const { file, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    total += size;
    if (total > MOST_BYTES) fs.rmSync(file, { force: true });
  }
}

/**
 * @param {string} path
 * @param {import('node:vm').Script} script
 * @param {(bytecode: Buffer, succeeded: boolean) => Buffer} fileOf
 */
function saveAtExit(path, script, fileOf) {
  if (!prepare(dirname(path))) return;
  // V8 stamps bytecode with its flags, and takes it only from a process that had the same. lib/cli/engine.ts reads this.
  Object.assign(globalThis, { savesBytecode: true });
  const { cachedDataVersionTag } = require('node:v8');
  const flags = cachedDataVersionTag();
  process.once('exit', (exitCode) => {
    try {
      if (cachedDataVersionTag() === flags) store(path, fileOf(script.createCachedData(), exitCode === 0));
    } catch {
      // The disk is full, or the folder has gone. The next start is only slower.
    }
  });
}

module.exports = { saveAtExit };
