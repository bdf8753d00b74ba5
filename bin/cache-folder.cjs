// The user's folder for the command's cache. Whatever is in it may be deleted at any time.
const fs = require('node:fs');
const { dirname, isAbsolute, join, resolve } = require('node:path');

const MOST_BYTES = 32 * 2 ** 20;
/** The folder may be one that holds other things too. */
const OWN_FILE = /^[a-z]+-[0-9a-f]+\.bytecode(?:\.\d+)?$/;

/** There is none if `LECTERN_CACHE` is empty, or the user has no home. */
function cacheFolder() {
  const { LECTERN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (LECTERN_CACHE !== undefined) return LECTERN_CACHE === '' ? undefined : resolve(LECTERN_CACHE);
  const inHome = HOME && join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  const caches = [XDG_CACHE_HOME, process.platform === 'win32' ? LOCALAPPDATA : inHome];
  const parent = caches.find((path) => path && isAbsolute(path));
  return parent && join(parent, 'lectern-js');
}

/**
 * Whether no other user can have written to it. Windows has no such bits, and keeps a user's folder private itself.
 * @param {fs.Stats} stats
 */
function isPrivate({ uid, mode }) {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}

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

module.exports = { cacheFolder, isPrivate, prepare, store };
