// Compiling a file that a host imports.
import { basename, relative, sep } from 'node:path';
import { readProgram } from '../files/read.js';
import { pathAsUrl } from '../javascript/map-comment.js';
import type { HostInterface, ModuleFormat } from '../javascript/module/interface.js';
import { type SourceMap, sourceMap } from '../javascript/source-map.js';
import { LANGUAGE_NAMES, LANGUAGES } from '../languages/registry.js';
import { compile } from '../pipeline/back-end.js';
import type { PluginOptions } from '../pipeline/options.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { render } from '../source/render.js';
import type { SourceFile } from '../source/source-file.js';

const EXTENSIONS = LANGUAGE_NAMES.flatMap((name) => LANGUAGES[name].extensions);

/** Matches the path of a program in any of the languages. */
export const PROGRAM_PATH = new RegExp(`\\.(?:${EXTENSIONS.map((extension) => extension.slice(1)).join('|')})$`, 'i');

export interface Loaded {
  source: SourceFile;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** Missing after an error. */
  module: { code: string; map: SourceMap; host: HostInterface | undefined } | undefined;
}

/** The source is named from the working folder, so that a bundle does not give away where it was built. */
export function loadProgram(
  path: string,
  format: ModuleFormat,
  { maxSteps, plain }: PluginOptions = {},
  nameInMap = pathAsUrl(basename(path)),
): Loaded {
  const [source, language] = readProgram(relative('.', path).replaceAll(sep, '/'), undefined);
  const { output, diagnostics } = compile(source, language, { format, maxSteps, plain, marks: true });
  return {
    source,
    errors: diagnostics.filter(({ severity }) => severity === 'error'),
    warnings: diagnostics.filter(({ severity }) => severity === 'warning'),
    module: output && { ...output, map: sourceMap(output, source, nameInMap) },
  };
}

/** The diagnostics as the command shows them. */
export function renderAll(diagnostics: readonly Diagnostic[], source: SourceFile): string {
  return diagnostics
    .map((diagnostic) => render(diagnostic, source))
    .join('\n')
    .trimEnd();
}
