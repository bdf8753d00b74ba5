import { programLines } from '../../ir/print.js';
import { lower } from '../../pipeline/back-end.js';
import { languageFlag, parseFlags, singleFile } from '../flags.js';
import { readProgram } from '../read-source.js';
import { printAll, showDiagnostics } from '../terminal.js';

/** transpile ir FILE: the IR as the front end made it, before any pass. */
export function irCommand(argv: string[]): number {
  const flags = parseFlags(argv, { '--lang': languageFlag });
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const { program, diagnostics } = lower(source, language, false);
  showDiagnostics(diagnostics, source);
  if (!program) return 1;
  printAll(programLines(program, source));
  return 0;
}
