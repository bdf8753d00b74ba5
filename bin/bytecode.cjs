// The bytecode that the build saves for each of the command's bundles, so that nothing is parsed at the start.
const { statSync } = require('node:fs');

/**
 * Where the bytecode for this very build of Node is, if there is any. V8's own test is not enough: it takes bytecode
 * from another Node of the same major version, and then crashes.
 * @param {string} bundle its name
 */
exports.bytecodePath = (bundle) => {
  const size = statSync(process.execPath, { throwIfNoEntry: false })?.size;
  return `${__dirname}/../dist/bytecode/${process.version}-${process.platform}-${process.arch}-${size}/${bundle}`;
};
