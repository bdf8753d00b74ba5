// `node --import lectern-js/register` lets `import` and `require` load programs.
import { createRequire, register } from 'node:module';
import { PROGRAM_PATH } from './load.js';
import { nodeModule } from './node-module.js';

interface CommonJsModule extends NodeJS.Module {
  _compile(code: string, filename: string): void;
}

register('./hooks.js', import.meta.url);

// Node 20 has no other way into `require`. It gives the loader for `.js` every file whose extension it does not know.
const { extensions } = createRequire(import.meta.url);
const loadJavaScript = extensions['.js'];
extensions['.js'] = (module, path) =>
  PROGRAM_PATH.test(path)
    ? (module as CommonJsModule)._compile(nodeModule(path, 'cjs'), path)
    : loadJavaScript(module, path);
