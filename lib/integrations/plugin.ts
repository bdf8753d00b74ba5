// `lectern-js/plugin` lets bundlers import programs.
import { flag, type PluginOptions, refuseUnknown, stepLimit } from '../pipeline/options.js';
import { esbuildPlugin } from './bundlers/esbuild.js';
import { rolldownPlugin, rollupPlugin } from './bundlers/rollup.js';
import { vitePlugin } from './bundlers/vite.js';
import { webpackPlugin } from './bundlers/webpack.js';

export type { PluginOptions };

/** Typed by shape, because each bundler's own types would need it to be installed. */
export interface Plugins {
  vite(options?: PluginOptions): { name: string };
  rollup(options?: PluginOptions): { name: string };
  rolldown(options?: PluginOptions): { name: string };
  esbuild(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  webpack(options?: PluginOptions): { apply(compiler: unknown): void };
  rspack(options?: PluginOptions): { apply(compiler: unknown): void };
}

function checked(given: PluginOptions | undefined): PluginOptions {
  const options = {
    plain: flag('plain', given?.plain),
    maxSteps: stepLimit(given?.maxSteps),
    declarations: flag('declarations', given?.declarations),
  };
  refuseUnknown(given, Object.keys(options));
  return options;
}

const plugins: Plugins = {
  vite: (options) => vitePlugin(checked(options)),
  rollup: (options) => rollupPlugin(checked(options)),
  rolldown: (options) => rolldownPlugin(checked(options)),
  esbuild: (options) => esbuildPlugin(checked(options)),
  webpack: (options) => webpackPlugin(checked(options)),
  rspack: (options) => webpackPlugin(checked(options)),
};

export default plugins;
