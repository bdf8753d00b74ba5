// The hook that register.ts gives to Node's module loaders.
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { PROGRAM_PATH } from './load.js';
import { nodeModule } from './node-module.js';

export const load: LoadHook = (url, context, nextLoad) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  // `with { type: 'text' }` asks for the file, and not for its module.
  if (!PROGRAM_PATH.test(path) || context.importAttributes?.type !== undefined) return nextLoad(url, context);
  // Some versions of Node give the conditions as a set.
  return [...(context.conditions ?? [])].includes('require')
    ? { format: 'commonjs', source: nodeModule(path, 'cjs'), shortCircuit: true }
    : { format: 'module', source: nodeModule(path, 'esm'), shortCircuit: true };
};
