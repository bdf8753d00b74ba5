// `lectern-js/plugin` lets bundlers import programs.
import { createUnplugin, type UnpluginMessage, type UnpluginOptions } from 'unplugin';
import { flag, type PluginOptions, stepLimit } from '../pipeline/options.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import { loadBundled } from './bundled.js';
import { setUpEsbuild } from './esbuild.js';
import { PROGRAM_PATH, renderAll } from './load.js';

export type { PluginOptions };

/** Typed by shape, because unplugin's own types need every bundler to be installed. */
export interface Plugins {
  vite(options?: PluginOptions): { name: string };
  rollup(options?: PluginOptions): { name: string };
  rolldown(options?: PluginOptions): { name: string };
  esbuild(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  webpack(options?: PluginOptions): { apply(compiler: unknown): void };
  rspack(options?: PluginOptions): { apply(compiler: unknown): void };
}

const NAME = 'lectern';

const plugins: Plugins = createUnplugin<PluginOptions | undefined, false>((given, { framework }): UnpluginOptions => {
  const options = {
    plain: flag('plain', given?.plain),
    maxSteps: stepLimit(given?.maxSteps),
    declarations: flag('declarations', given?.declarations),
  };
  if (framework === 'esbuild') return { name: NAME, esbuild: { setup: (build) => setUpEsbuild(build, options) } };
  return {
    name: NAME,
    enforce: 'pre',
    load: {
      // An id with a query, such as Vite's `?raw`, asks for something else than the module.
      filter: { id: { include: PROGRAM_PATH, exclude: /^\0|\?/ } },
      async handler(path) {
        this.addWatchFile(path);
        const { source, errors, warnings, module } = await loadBundled(path, options);
        for (const warning of warnings) this.warn(message(warning, [warning], source, path));
        // Rollup stops at the first error that it is given, so that one tells of them all.
        if (errors[0]) this.error(message(errors[0], errors, source, path));
        return module && { code: module.code, map: { ...module.map, names: [...module.map.names] } };
      },
    },
  };
});

export default plugins;

function message(first: Diagnostic, all: Diagnostic[], source: SourceFile, file: string): UnpluginMessage {
  const { line, column } = first.start;
  return { message: renderAll(all, source), id: file, pluginCode: first.code, loc: { file, line, column: column - 1 } };
}
