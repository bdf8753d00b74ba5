import { readProgram } from '../../files/read.js';
import { analyze } from '../../pipeline/front-end.js';
import { type Diagnostic, hasErrors } from '../../source/diagnostic.js';
import { CommandFailure } from '../../source/failure.js';
import { languageFlag, parseFlags, USAGE_HINT } from '../flags.js';
import { printJson, showDiagnostics, showFailure } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--json': Boolean, '--watch': Boolean };

/** transpile check FILE... A file that cannot be read does not stop the others from being checked. */
export function main(argv: string[]): number {
  const flags = parseFlags(argv, FLAGS);
  if (flags._.length === 0) throw new CommandFailure('no file is named', USAGE_HINT);
  const all: Diagnostic[] = [];
  let unreadable = false;
  for (const path of flags._) {
    try {
      const [source, language] = readProgram(path, flags['--lang']);
      const diagnostics = analyze(source, language, { needsMain: true }).problems.diagnostics();
      all.push(...diagnostics);
      if (!flags['--json']) showDiagnostics(diagnostics, source);
    } catch (error) {
      if (!(error instanceof CommandFailure)) throw error;
      showFailure(error);
      unreadable = true;
    }
  }
  if (flags['--json']) printJson(JSON.stringify(all, null, 2));
  if (unreadable) return 2;
  return hasErrors(all) ? 1 : 0;
}
