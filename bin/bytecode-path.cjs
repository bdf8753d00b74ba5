const { statSync } = require('node:fs');

/**
 * Where the command's bytecode for this very build of Node is, if there is any. V8's own test is not enough: it takes
 * bytecode from another Node of the same major version, and then crashes.
 */
exports.bytecodePath = () => {
  const size = statSync(process.execPath, { throwIfNoEntry: false })?.size;
  return `${__dirname}/../dist/bytecode/${process.version}-${process.platform}-${process.arch}-${size}`;
};
