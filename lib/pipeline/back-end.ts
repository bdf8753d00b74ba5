// The back half of the pipeline: checked AST → IR → passes → JavaScript.

import type { Analyses } from '../analysis/index.js';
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
  return ast && !problems.hasErrors
    ? { program: language.lower(ast, { hosted: !needsMain }), diagnostics }
    : { diagnostics };
}

/** Rewrites the IR for the format that it will be written in. */
export function optimise(program: Program, options: GenerateOptions): Analyses {
  const { format, maxSteps, standalone = format === 'script' } = options;
  // Without a host, nothing but the program itself calls its functions.
  if (!isModuleFormat(format)) program.exports = [];
  program.standalone = standalone;
  const deepStack = standalone || format === 'function';
  return runPasses(program, { ...options, countSteps: maxSteps !== undefined, deepStack });
}

/** The whole way from source to JavaScript. There is no output after an error. */
export function compile(
  source: SourceFile,
  language: Language,
  options: GenerateOptions,
): { output?: Generated; diagnostics: Diagnostic[] } {
  const { program, diagnostics } = lower(source, language, !isModuleFormat(options.format));
  if (!program) return { diagnostics };
  return { output: generate(optimise(program, options), source, options), diagnostics };
}
