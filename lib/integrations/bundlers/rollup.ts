// The plugin for Rollup and Rolldown, which Vite's extends.
import { basename } from 'node:path';
import type { PluginOptions } from '../../pipeline/options.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { PROGRAM_PATH, renderAll } from '../load.js';
import { loadBundled } from './bundled.js';
import { hiddenAttributeHooks } from './hidden-attributes.js';

type Message = ReturnType<typeof message>;

export interface RollupContext {
  getModuleInfo?(id: string): { attributes?: { type?: string } } | null;
  addWatchFile(path: string): void;
  warn(message: Message): void;
  error(message: Message): never;
}

/** Vite adds `?v=` to a dependency's files. Any other query, such as `?raw`, asks for something else than the module. */
const PROGRAM_ID = new RegExp(PROGRAM_PATH.source.replace(/\$$/, '(?:\\?v=\\w+)?$'), 'i');

export function rolldownPlugin(options: PluginOptions) {
  return { ...rollupPlugin(options, false), ...hiddenAttributeHooks('Rolldown', 'read the file in another way') };
}

export function rollupPlugin(options: PluginOptions, seesAttributes = true) {
  async function handler(this: RollupContext, id: string) {
    const path = id.replace(/\?v=\w+$/, '');
    // The filter spares Rolldown a call for every other module, but an older Rollup ignores it.
    if (!PROGRAM_ID.test(id) || /^\0|\?/.test(path)) return null;
    // `with { type: 'text' }` asks for the file, and not for its module.
    if (seesAttributes && this.getModuleInfo?.(id)?.attributes?.type !== undefined) return null;
    this.addWatchFile(path);
    // Rollup reads a map's sources as paths, not as URLs.
    const { source, errors, warnings, module } = await loadBundled(path, options, basename(path));
    for (const warning of warnings) this.warn(message(warning, [warning], source, path));
    // Rollup stops at the first error that it is given, so that one tells of them all.
    if (errors[0]) this.error(message(errors[0], errors, source, path));
    return module && { code: module.code, map: module.map };
  }
  return { name: 'lectern', enforce: 'pre', load: { filter: { id: PROGRAM_ID }, handler } };
}

function message(first: Diagnostic, all: Diagnostic[], source: SourceFile, file: string) {
  const { line, column } = first.start;
  return { message: renderAll(all, source), id: file, pluginCode: first.code, loc: { file, line, column: column - 1 } };
}
