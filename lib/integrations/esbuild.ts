// esbuild draws source frames and notes itself, but unplugin passes on neither, so this uses esbuild's own hook.
import type { Location, PartialMessage, PluginBuild } from 'esbuild';
import { inlineMapComment } from '../javascript/map-comment.js';
import type { PluginOptions } from '../pipeline/options.js';
import type { Diagnostic, Note } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import { loadBundled } from './bundled.js';
import { PROGRAM_PATH } from './load.js';

export function setUpEsbuild(build: PluginBuild, options: PluginOptions): void {
  build.onLoad({ filter: PROGRAM_PATH, namespace: 'file' }, async ({ path }) => {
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
