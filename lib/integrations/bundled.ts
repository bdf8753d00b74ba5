import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type Loaded, loadProgram } from './load.js';

export interface PluginOptions {
  /** The most loop rounds and calls that a run, or a call from the host, may take. */
  maxSteps?: number | undefined;
  /** Writes `x.d.bkit.ts` beside `x.bkit`, where TypeScript's `allowArbitraryExtensions` looks for its types. */
  declarations?: boolean | undefined;
}

/** Compiles a program for a bundler. */
export async function loadBundled(path: string, options: PluginOptions): Promise<Loaded> {
  const loaded = loadProgram(path, 'esm', options.maxSteps);
  if (options.declarations && loaded.module?.host) {
    const text = (await import('../javascript/module/declarations.js')).declarations(loaded.module.host);
    const target = path.replace(/\.\w+$/, '.d$&.ts');
    // Writing the same text again would wake whatever watches the folder.
    if (!existsSync(target) || readFileSync(target, 'utf8') !== text) writeFileSync(target, text);
  }
  return loaded;
}
