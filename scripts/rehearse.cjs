// Runs the command's main bundle on each example, and prints the bytecode that V8 has by then made for it.
const { readdirSync, readFileSync } = require('node:fs');
const { devNull } = require('node:os');
const { setFlagsFromString } = require('node:v8');
const { Script } = require('node:vm');

const [node = '', launcher = '', bundle = ''] = process.argv;
const script = new Script(readFileSync(bundle, 'utf8'));
// V8 would note which functions got machine code here, and give them that at every start, which a small file never repays.
setFlagsFromString('--no-sparkplug');
for (const language of readdirSync('fixtures')) {
  for (const file of readdirSync(`fixtures/${language}/examples`)) {
    process.argv = [node, launcher, `fixtures/${language}/examples/${file}`, '-o', devNull];
    script.runInThisContext()(require, { exports: {} }, 'dist', {});
  }
}
process.once('beforeExit', () => {
  setFlagsFromString('--sparkplug');
  process.stdout.write(script.createCachedData());
});
