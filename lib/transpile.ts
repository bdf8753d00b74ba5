import { compile } from './compile.js';
import { minify } from './javascript/minify.js';
import type { Language } from './languages/language.js';
import { oneOf, type SourceOptions, stepLimit, type TranspileOptions } from './options.js';
import type { Diagnostic } from './source/diagnostic.js';
import type { SourceFile } from './source/source-file.js';

export interface TranspileResult {
  /** Missing after an error. */
  code?: string;
  diagnostics: Diagnostic[];
}

/** The pipeline, and then the steps that need a tool to be loaded. */
export async function transpileSource(
  source: SourceFile,
  language: Language,
  options: Omit<TranspileOptions, keyof SourceOptions>,
): Promise<TranspileResult> {
  const format = oneOf('format', options.format ?? 'script', ['script']);
  const { output, diagnostics } = compile(source, language, { format, maxSteps: stepLimit(options.maxSteps) });
  if (!output) return { diagnostics };
  return { code: options.minify ? await minify(output.code) : output.code, diagnostics };
}
