// Runs the command's main bundle on each example, and prints the bytecode that V8 has by then made for it.
const { readdirSync, readFileSync } = require('node:fs');
const { devNull } = require('node:os');
const { Script } = require('node:vm');

const [node = '', launcher = '', bundle = ''] = process.argv;
const script = new Script(readFileSync(bundle, 'utf8'));
for (const language of readdirSync('fixtures')) {
  for (const file of readdirSync(`fixtures/${language}/examples`)) {
    process.argv = [node, launcher, `fixtures/${language}/examples/${file}`, '-o', devNull];
    script.runInThisContext()(require, { exports: {} }, 'dist', {});
  }
}
process.once('beforeExit', () => {
  process.stdout.write(script.createCachedData());
});
