// What the library's `transpile` and the command write: the code, and with it a source map or declarations.
import { filenameAsUrl } from '../javascript/map-comment.js';
import { type MappedCode, minify } from '../javascript/minify.js';
import type { Language } from '../languages/language.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import { compile } from './back-end.js';
import { FORMATS, flag, oneOf, type SourceOptions, stepLimit, type TranspileOptions } from './options.js';

export interface TranspileResult {
  /** Missing after an error. */
  code?: string;
  /** The source map as JSON, if it was asked for. The code does not point to it. */
  map?: string;
  /** The text of a `.d.ts` file, if it was asked for. */
  declarations?: string;
  diagnostics: Diagnostic[];
}

/** Compiles, and then takes the steps that need a tool to be loaded. `sourceUrl` names the source in a map. */
export async function buildOutputs(
  source: SourceFile,
  language: Language,
  options: Omit<TranspileOptions, keyof SourceOptions> & { skipPasses?: readonly string[] | undefined },
  sourceUrl = filenameAsUrl(source.filename),
): Promise<TranspileResult> {
  const format = oneOf('format', options.format ?? 'script', FORMATS);
  const marks = flag('sourceMap', options.sourceMap);
  const plain = flag('plain', options.plain);
  const minifies = flag('minify', options.minify);
  const declares = flag('declarations', options.declarations);
  if (declares && format === 'script') throw new TypeError('declarations need the format esm or cjs');
  // The `browser` field of package.json keeps their tools out of a page's bundle.
  if ((minifies || declares) && !globalThis.process?.versions?.node) {
    throw new TypeError(`${minifies ? 'minify' : 'declarations'} can be used only in Node`);
  }
  const { output, diagnostics } = compile(source, language, {
    format,
    marks,
    plain,
    skipPasses: options.skipPasses,
    maxSteps: stepLimit(options.maxSteps),
  });
  if (!output) return { diagnostics };

  let mapped: MappedCode = { code: output.code, map: undefined };
  if (marks) mapped.map = (await import('../javascript/source-map.js')).sourceMap(output, source, sourceUrl);
  if (minifies) mapped = await minify(mapped);
  const result: TranspileResult = { code: mapped.code, diagnostics };
  if (mapped.map) result.map = JSON.stringify(mapped.map);
  if (declares && output.host) {
    result.declarations = (await import('../javascript/module/declarations.js')).declarations(output.host);
  }
  return result;
}
