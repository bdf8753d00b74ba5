// Compiles the command's bundles from the bytecode that earlier uses have left in the cache, so that little is parsed.
//
// V8 checks little of what it is given. It crashes on damaged bytecode, and on that of another Node of the same major
// version, and it takes bytecode for any text of the same length. So a file holds its credit, its key, the bytecode
// twice and then the text: comparing them takes a fraction of the time that loading a checksum's code would.
const { closeSync, constants, fstatSync, openSync, readSync, statSync } = require('node:fs');
const { isAbsolute, join, resolve } = require('node:path');
const { Script } = require('node:vm');

const PIECE_SIZE = 64 * 1024;
/** Only functions that have run have bytecode, so the first uses each add theirs. One that fails has run fewer. */
const CREDIT = { ofSuccess: 3, ofFailure: 1, enough: 6 };
/** After that, one use in so long adds its functions, which also marks the file as still wanted. */
const REFRESH_MILLISECONDS = 3_600_000;

/** The user's folder for the cache. There is none if `LECTERN_CACHE` is empty, or the user has no home. */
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
 * @param {import('node:fs').Stats} stats
 */
function isPrivate({ uid, mode }) {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}

/**
 * Where the bytecode belongs, and the key that says what it is good for. Bun and Deno have none.
 * @param {string} name
 * @param {string} use
 * @param {Buffer} text
 */
function entryOf(name, use, text) {
  if (process.versions.bun ?? process.versions.deno) return undefined;
  try {
    const folder = cacheFolder();
    if (!folder) return undefined;
    const node = [process.version, process.platform, process.arch, statSync(process.execPath).size];
    const key = Buffer.from([...node, ...process.execArgv, process.env.NODE_OPTIONS, use, text.length].join(' '));
    let hash = 0;
    for (const byte of key) hash = Math.imul(hash ^ byte, 16_777_619) >>> 0;
    return { path: join(folder, `${name}-${hash.toString(16)}.bytecode`), key, text };
  } catch {
    // `--permission` hides Node's own file.
    return undefined;
  }
}

/** @typedef {NonNullable<ReturnType<typeof entryOf>>} Entry */

/**
 * Gives nothing unless there is whole bytecode that this user, with this very build of Node, made from this very text.
 * @param {Entry} entry
 */
function read({ path, key, text }) {
  let file;
  try {
    // Neither a link nor a pipe in its place is followed or waited for.
    file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    const stats = fstatSync(file);
    if (!isPrivate(stats) || readSync(file, piece, 0, 1, null) !== 1) return undefined;
    const credit = piece[0] ?? 0;
    if (!comesNext(file, key)) return undefined;
    const bytecode = Buffer.allocUnsafeSlow((stats.size - 1 - key.length - text.length) >> 1);
    const isWhole = readSync(file, bytecode) === bytecode.length && comesNext(file, bytecode) && comesNext(file, text);
    return isWhole ? { bytecode, credit, age: Math.abs(Date.now() - stats.mtimeMs) } : undefined;
  } catch {
    // It is missing or cut short. The text will do.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

const piece = Buffer.allocUnsafeSlow(PIECE_SIZE);

/**
 * Reads in pieces, since fresh memory costs more than reading does.
 * @param {number} file
 * @param {Buffer} expected
 */
function comesNext(file, expected) {
  for (let start = 0; start < expected.length; start += PIECE_SIZE) {
    const end = Math.min(start + PIECE_SIZE, expected.length);
    const count = readSync(file, piece, 0, end - start, null);
    if (piece.compare(expected, start, end, 0, count) !== 0) return false;
  }
  return true;
}

/**
 * @param {string} name the bundle's
 * @param {string} use what the command is asked for. Reading bytecode takes time, so each use has only its own
 * @param {Buffer} text
 * @param {string} filename
 */
function compileBundle(name, use, text, filename) {
  const entry = entryOf(name, use, text);
  const found = entry && read(entry);
  const script = new Script(text.toString(), { filename, cachedData: found?.bytecode });
  const taken = script.cachedDataRejected ? undefined : found;
  const isSettled = taken && taken.credit >= CREDIT.enough && taken.age < REFRESH_MILLISECONDS;
  if (!entry || isSettled) return script;
  require('./save-bytecode.cjs').saveAtExit(entry.path, script, (made, succeeded) => {
    // In a long run, V8 drops the bytecode of functions that have not been called lately.
    const bytecode = taken && taken.bytecode.length > made.length ? taken.bytecode : made;
    const credit = (taken?.credit ?? 0) + (succeeded ? CREDIT.ofSuccess : CREDIT.ofFailure);
    return Buffer.concat([Buffer.of(Math.min(credit, CREDIT.enough)), entry.key, bytecode, bytecode, text]);
  });
  return script;
}

module.exports = { compileBundle };
