// `node --import lectern-js/register` lets `import` and `require` load programs.
import { createRequire, register } from 'node:module';
import { EXTENSIONS } from './load.js';
import { nodeModule } from './node-module.js';

interface CommonJsModule extends NodeJS.Module {
  _compile(code: string, filename: string): void;
}

register('./hooks.js', import.meta.url);

// Node 20 has no other way into `require`.
const { extensions } = createRequire(import.meta.url);
for (const extension of EXTENSIONS.flatMap((lower) => [lower, lower.toUpperCase()])) {
  extensions[extension] = (module, path) => (module as CommonJsModule)._compile(nodeModule(path, 'cjs'), path);
}
