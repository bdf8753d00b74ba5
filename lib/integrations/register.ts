// `node --import lectern-js/register`, or `--require`, lets `import` and `require` load programs.
import nodeModules from 'node:module';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort } from 'node:worker_threads';
import { load } from './hooks.js';
import { PROGRAM_PATH } from './load.js';
import { nodeModule } from './node-module.js';

interface CommonJsModule extends NodeJS.Module {
  _compile(code: string, filename: string): void;
}

const { registerHooks } = nodeModules as { registerHooks?: (hooks: { load: typeof load }) => void };

// Node has it from 22.15, but at first any such hook gave imported CommonJS a crippled `require`. These are the earliest
// versions seen to be sound, and the older way works without a warning on all before them.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const areHooksSound = major >= 26 || ((major === 22 || major === 24) && minor >= 24);

if (registerHooks && areHooksSound) registerHooks({ load });
else {
  // `--require` runs this file in the hooks' own thread too, which is the only worker without a parent's port.
  if (isMainThread || parentPort) nodeModules.register('./hooks.cjs', pathToFileURL(__filename));
  // Those hooks do not serve `require`, which gives the loader for `.js` every file whose extension it does not know.
  const { extensions } = nodeModules.createRequire(__filename);
  const loadJavaScript = extensions['.js'];
  extensions['.js'] = (module, path) =>
    PROGRAM_PATH.test(path)
      ? (module as CommonJsModule)._compile(nodeModule(path, 'cjs'), path)
      : loadJavaScript(module, path);
}
