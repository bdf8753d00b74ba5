// A small app that imports programs directly, for the tests of the Node loader and of each bundler.
import { appOfAllLanguages, programFiles } from './modules.js';

export const BAD = 'Function: f\n  Body:\n    ** é ** Return missing + absent;\n  EndBody.\n';
const FAILING = `import { pick, spin } from './tools.bkit';
try { spin(1000); } catch ({ code }) { console.log(code); }
pick([[1, 2, 3], [4, 5, 6]], 3);`;

export const APP = {
  ...programFiles(),
  'app.mjs': appOfAllLanguages('esm').code,
  'app.cjs': appOfAllLanguages('cjs').code,
  'failing.mjs': FAILING,
  'failing.cjs': "require('./tools.bkit').pick([[1, 2, 3], [4, 5, 6]], 3);",
  'bad.bkit': BAD,
  'bad.mjs': "import { f } from './bad.bkit';\nf();",
  'bad.cjs': "require('./bad.bkit');",
  'raw.mjs': "import text from './bad.bkit?raw';\nconsole.log(JSON.stringify(text));",
};
