// The plugin for Farm, which is Rollup's in another shape.
import type { PluginOptions } from '../../pipeline/options.js';
import { type RollupContext, rollupPlugin } from './rollup.js';

interface Request {
  resolvedPath: string;
  query: [name: string, value: string][];
}

/** Farm's own loaders have 100, and the highest goes first. */
const PRIORITY = 102;

export function farmPlugin(options: PluginOptions) {
  const { name, load } = rollupPlugin(options);
  async function executor({ resolvedPath, query }: Request, farm: { warn(message: string): void }) {
    if (query.length > 0) return null;
    const context: RollupContext = {
      // Farm watches every file that it loads.
      addWatchFile: () => {},
      warn: ({ message }) => farm.warn(message),
      error: ({ message }) => {
        throw new Error(message);
      },
    };
    const module = await load.handler.call(context, resolvedPath);
    return module && { content: module.code, moduleType: 'js', sourceMap: JSON.stringify(module.map) };
  }
  return { name, priority: PRIORITY, load: { filters: { resolvedPaths: ['.*'] }, executor } };
}
