// The hooks that register.ts gives to Node's ES module loader.
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { PROGRAM_PATH } from './load.js';
import { nodeModule } from './node-module.js';

export const load: LoadHook = (url, context, nextLoad) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!PROGRAM_PATH.test(path)) return nextLoad(url, context);
  return { format: 'module', source: nodeModule(path, 'esm'), shortCircuit: true };
};
