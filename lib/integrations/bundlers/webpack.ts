// The plugin for webpack and rspack.
import { join } from 'node:path';
import type { PluginOptions } from '../../pipeline/options.js';
import { PROGRAM_PATH } from '../load.js';
import { RAW_QUERY } from './bundled.js';

declare const LECTERN_VERSION: string;

interface Compiler {
  options: { module: { rules: unknown[] } };
}

export function webpackPlugin(options: PluginOptions) {
  // As a query, the options are part of the key under which a module is cached.
  const loader = `${join(__dirname, 'webpack-loader.cjs')}?${JSON.stringify({ ...options, version: LECTERN_VERSION })}`;
  return {
    apply(compiler: Compiler): void {
      // They go first, so that a rule of the user's can give a program another type.
      compiler.options.module.rules.unshift(
        { test: PROGRAM_PATH, enforce: 'pre', use: [loader] },
        { test: PROGRAM_PATH, resourceQuery: RAW_QUERY, dependency: { not: 'url' }, type: 'asset/source' },
      );
    },
  };
}
