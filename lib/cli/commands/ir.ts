import { lower } from '../../compile.js';
import { printProgram } from '../../ir/print.js';
import { languageFlag, parseFlags, singleFile } from '../flags.js';
import { readProgram } from '../read-source.js';
import { print, showDiagnostics } from '../terminal.js';

/** transpile ir FILE: the IR as the front end made it, before any pass. */
export function irCommand(argv: string[]): number {
  const flags = parseFlags(argv, { '--lang': languageFlag });
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const { program, diagnostics } = lower(source, language, false);
  showDiagnostics(diagnostics, source);
  if (!program) return 1;
  print(printProgram(program, source));
  return 0;
}
