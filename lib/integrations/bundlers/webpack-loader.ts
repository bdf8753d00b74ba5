// The loader that webpack.ts names.
import type { PluginOptions } from '../../pipeline/options.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { renderAll } from '../load.js';
import { loadBundled } from './bundled.js';

interface Context {
  resourcePath: string;
  _module?: { type: string };
  getOptions(): PluginOptions;
  async(): (error: unknown, content?: string | Buffer, map?: unknown) => void;
  emitError(error: Error): void;
  emitWarning(error: Error): void;
}

/** Asks for the file's bytes, which an asset must keep. */
export const raw = true;

export default function loader(this: Context, bytes: Buffer): void {
  const done = this.async();
  // `?raw`, `new URL(…)` and a rule of the user's make it an asset: the file is wanted, not its module.
  if (this._module?.type.startsWith('asset')) done(null, bytes);
  else compileModule(this).then(({ code, map }) => done(null, code, map), done);
}

async function compileModule(context: Context): Promise<{ code: string; map?: unknown }> {
  const path = context.resourcePath;
  const { source, errors, warnings, module } = await loadBundled(path, context.getOptions(), path);
  for (const warning of warnings) context.emitWarning(problem(warning, source));
  for (const error of errors) context.emitError(problem(error, source));
  // Without any `export`, the bundler cannot tell what is missing, and so adds no complaints of its own.
  return module ?? { code: `throw new SyntaxError(${JSON.stringify(renderAll(errors, source))});` };
}

/** The compiler's own frames would say nothing about the program. */
function problem(diagnostic: Diagnostic, source: SourceFile): Error {
  return Object.assign(new Error(renderAll([diagnostic], source)), { stack: '' });
}
