// The pipeline with all code counted as hot, so that small programs meet every pass.

import { generate, isModuleFormat } from '#lib/javascript/generate.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { runPasses } from '#lib/optimise/index.js';
import { lower } from '#lib/pipeline/back-end.js';
import { SourceFile } from '#lib/source/source-file.js';

/** Like `transpile`, it gives `{ code, diagnostics }`. */
export function transpileHot(text, { language, format = 'script', maxSteps = Infinity, plain }) {
  const source = new SourceFile(text, 'test');
  const standalone = !isModuleFormat(format);
  const { program, diagnostics } = lower(source, LANGUAGES[language], standalone);
  if (!program) return { diagnostics };
  if (standalone) program.exports = [];
  const countSteps = maxSteps !== Infinity;
  const survey = runPasses(program, { countSteps, standalone, deepStack: standalone, plain, hotRuns: 1 });
  return {
    code: generate(survey, source, { format, plain, maxSteps: countSteps ? maxSteps : undefined }).code,
    diagnostics,
  };
}
