// Vite bundles workers, and for its development server dependencies too, apart from the app and without its plugins.
import type { PluginOptions } from '../../pipeline/options.js';
import { esbuildPlugin } from './esbuild.js';
import { hiddenAttributeHooks } from './hidden-attributes.js';
import { rolldownPlugin, rollupPlugin } from './rollup.js';

declare const LECTERN_VERSION: string;

/** Vite 5 and 6 give their `config` hook none. */
type Context = { meta?: { rolldownVersion?: string } } | undefined;

function hooks(options: PluginOptions) {
  return {
    ...rollupPlugin(options, false),
    ...hiddenAttributeHooks('Vite', 'for the text, add `?raw` to the name instead'),
  };
}

export function vitePlugin(options: PluginOptions) {
  return {
    ...hooks(options),
    config(this: Context) {
      const optimizeDeps = () => optimiserSettings(options, this?.meta?.rolldownVersion !== undefined);
      return {
        worker: { plugins: () => [hooks(options)] },
        optimizeDeps: optimizeDeps(),
        ssr: { optimizeDeps: optimizeDeps() },
      };
    },
  };
}

function optimiserSettings(given: PluginOptions, usesRolldown: boolean) {
  // A dependency's folder is not ours to write to.
  const options = { ...given, declarations: false };
  // Vite keeps what it has bundled for as long as the plugins' names stay the same.
  const name = `lectern ${LECTERN_VERSION} ${JSON.stringify(options)}`;
  return usesRolldown
    ? { rolldownOptions: { plugins: [{ ...rolldownPlugin(options), name }] } }
    : { esbuildOptions: { plugins: [{ ...esbuildPlugin(options), name }] } };
}
