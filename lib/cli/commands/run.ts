import { compile } from '../../pipeline/back-end.js';
import { languageFlag, parseFlags, singleFile, stepsFlag } from '../flags.js';
import { readProgram } from '../read-source.js';
import { showDiagnostics } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--max-steps': stepsFlag, '--plain': Boolean };

/** transpile run FILE. It runs the very script that `transpile FILE` writes, which sets the exit code itself. */
export function main(argv: string[]): number | undefined {
  const flags = parseFlags(argv, FLAGS);
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const { output, diagnostics } = compile(source, language, {
    format: 'script',
    maxSteps: flags['--max-steps'],
    plain: flags['--plain'],
  });
  showDiagnostics(diagnostics, source);
  if (!output) return 1;
  new Function(output.code)();
  return undefined;
}
