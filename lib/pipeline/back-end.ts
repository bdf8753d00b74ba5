// The pipeline: checked AST → IR → passes → JavaScript.

import type { Program } from '../ir/nodes.js';
import { type Generated, type GenerateOptions, generate, isModuleFormat } from '../javascript/generate.js';
import type { Language } from '../languages/language.js';
import { runPasses } from '../optimise/index.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import { analyze } from './front-end.js';

/** The IR as the front end made it. There is none after an error. */
export function lower(
  source: SourceFile,
  language: Language,
  needsMain: boolean,
): { program?: Program; diagnostics: Diagnostic[] } {
  const { ast, problems } = analyze(source, language, { needsMain });
  const diagnostics = problems.diagnostics();
  return ast && !problems.hasErrors ? { program: language.lower(ast), diagnostics } : { diagnostics };
}

export function compile(
  source: SourceFile,
  language: Language,
  options: GenerateOptions,
): { output?: Generated; diagnostics: Diagnostic[] } {
  const hasHost = isModuleFormat(options.format);
  const { program, diagnostics } = lower(source, language, !hasHost);
  if (!program) return { diagnostics };
  // Without a host, nothing but the program itself calls its functions.
  if (!hasHost) program.exports = [];
  runPasses(program, { countSteps: options.maxSteps !== undefined, standalone: options.format === 'script' });
  return { output: generate(program, source, options), diagnostics };
}
