// Runs the command's main bundle on each of the files named, and prints the bytecode that V8 has by then made for it.
const { readFileSync } = require('node:fs');
const { devNull } = require('node:os');
const { Script } = require('node:vm');

const [node = '', launcher = '', bundle = '', ...examples] = process.argv;
const script = new Script(readFileSync(bundle, 'utf8'));
for (const example of examples) {
  process.argv = [node, launcher, example, '-o', devNull];
  script.runInThisContext()(require, { exports: {} }, 'dist', {});
}
process.once('beforeExit', () => {
  process.stdout.write(script.createCachedData());
});
