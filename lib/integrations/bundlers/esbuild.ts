// The plugin for esbuild, which draws source frames and notes itself.
import { readFileSync } from 'node:fs';
import type { Location, PartialMessage, PluginBuild } from 'esbuild';
import { inlineMapComment } from '../../javascript/map-comment.js';
import type { PluginOptions } from '../../pipeline/options.js';
import type { Diagnostic, Note } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { PROGRAM_PATH } from '../load.js';
import { loadBundled, RAW_QUERY } from './bundled.js';

export function esbuildPlugin(options: PluginOptions) {
  return { name: 'lectern', setup: (build: PluginBuild) => setUp(build, options) };
}

function setUp(build: PluginBuild, options: PluginOptions): void {
  build.onLoad({ filter: PROGRAM_PATH, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
    // `with { type: 'text' }` asks for the file, and not for its module.
    if (attributes?.type !== undefined) return undefined;
    if (RAW_QUERY.test(suffix)) return { contents: readFileSync(path), loader: 'text', watchFiles: [path] };
    const { source, errors, warnings, module } = await loadBundled(path, options);
    const messages = (diagnostics: Diagnostic[]) => diagnostics.map((diagnostic) => message(diagnostic, source, path));
    return {
      contents: module ? module.code + inlineMapComment(JSON.stringify(module.map)) : '',
      loader: 'js',
      errors: messages(errors),
      warnings: messages(warnings),
      watchFiles: [path],
    };
  });
}

function message(diagnostic: Diagnostic, source: SourceFile, file: string): PartialMessage {
  const { code, notes, hint } = diagnostic;
  const placed = (note: Note) => ({ text: note.message, location: location(note, source, file) });
  return {
    ...placed({ ...diagnostic, message: `${diagnostic.message} [${code}]` }),
    detail: diagnostic,
    notes: [...notes.map(placed), ...(hint ? [{ text: `hint: ${hint}` }] : [])],
  };
}

/** esbuild counts columns in bytes, from 0. */
function location({ start, end }: Note, source: SourceFile, file: string): Partial<Location> | null {
  if (!start || !end) return null;
  const from = source.offset(start);
  const to = Math.min(source.offset(end), source.lineStart(start.line + 1) - 1);
  const column = Buffer.byteLength(source.text.slice(source.lineStart(start.line), from));
  const length = Buffer.byteLength(source.text.slice(from, to));
  return { file, line: start.line, column, length, lineText: source.lineText(start.line) };
}
