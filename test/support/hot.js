// The pipeline with all code counted as hot, so that small programs meet every pass.

import { LANGUAGES } from '#lib/languages/registry.js';
import { compile } from '#lib/pipeline/back-end.js';
import { SourceFile } from '#lib/source/source-file.js';

/** Like `transpile`, it gives `{ code, diagnostics }`. It takes every option of `compile`, and runs the verifier. */
export function transpileHot(text, { language, ...options }) {
  const settings = { format: 'script', hotRuns: 0, verify: true, ...options };
  const { output, diagnostics } = compile(new SourceFile(text, 'test'), LANGUAGES[language], settings);
  return { code: output?.code, diagnostics };
}
