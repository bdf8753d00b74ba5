// The bytecode that the build saves for each of the command's bundles, so that nothing is parsed at the start.
//
// V8 checks little of what it is given. It crashes on damaged bytecode, and on that of another Node of the same major
// version, and it takes bytecode for any text of the same length. So a file is named for its Node, and holds the
// bytecode twice and then the text: comparing them takes a fraction of the time that loading a checksum's code would.
const { closeSync, fstatSync, openSync, readSync, statSync } = require('node:fs');

const PIECE_SIZE = 64 * 1024;

/** @type {string | undefined} */
let folder;

/** @param {string} bundle its name */
function bytecodePath(bundle) {
  folder ??= `${process.version}-${process.platform}-${process.arch}-${statSync(process.execPath).size}`;
  return `${__dirname}/../dist/bytecode/${folder}/${bundle}`;
}

/**
 * @param {Buffer} bytecode
 * @param {Buffer} text
 */
function bytecodeFile(bytecode, text) {
  return Buffer.concat([bytecode, bytecode, text]);
}

/**
 * Gives nothing unless there is whole bytecode that this very build of Node made from this very text.
 * @param {string} bundle
 * @param {Buffer} text
 */
function readBytecode(bundle, text) {
  let file;
  try {
    file = openSync(bytecodePath(bundle), 'r');
    const bytecode = Buffer.allocUnsafeSlow((fstatSync(file).size - text.length) >> 1);
    const isRead = readSync(file, bytecode) === bytecode.length;
    return isRead && comesNext(file, bytecode) && comesNext(file, text) ? bytecode : undefined;
  } catch {
    // It is missing or cut short, or `--permission` hides it or Node's own file. The text will do.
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

module.exports = { bytecodeFile, bytecodePath, readBytecode };
