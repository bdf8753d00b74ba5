import { holds, writeFiles } from '../../files/write.js';
import type { PluginOptions } from '../../pipeline/options.js';
import { type Loaded, loadProgram } from '../load.js';

/** Asks for a program's text instead of its module. */
export const RAW_QUERY = /[?&]raw(?:&|$)/;

/** Compiles a program for a bundler. */
export async function loadBundled(path: string, options: PluginOptions, nameInMap?: string): Promise<Loaded> {
  const loaded = loadProgram(path, 'esm', options, nameInMap);
  if (options.declarations && loaded.module?.host) {
    const text = (await import('../../javascript/module/declarations.js')).declarations(loaded.module.host);
    const target = path.replace(/\.\w+$/, '.d$&.ts');
    // Writing the same text again would wake whatever watches the folder.
    if (!holds(target, text)) writeFiles([{ path: target, content: text }], path);
  }
  return loaded;
}
