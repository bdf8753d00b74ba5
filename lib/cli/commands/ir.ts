import { readProgram } from '../../files/read.js';
import { programLines } from '../../ir/print.js';
import { lower, optimise } from '../../pipeline/back-end.js';
import { languageFlag, parseFlags, singleFile } from '../flags.js';
import { passFlag, SKIP_FLAG } from '../pass-flags.js';
import { printAll, showDiagnostics } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--optimised': Boolean, '--after': passFlag('--after'), ...SKIP_FLAG };

export const OPTIONS = {
  '--after PASS': 'show the IR as it is after this pass',
};

/** transpile ir FILE: the IR as the front end made it, or with `--optimised` as a script is written from it. */
export function main(argv: string[]): number {
  const flags = parseFlags(argv, FLAGS);
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const { program, diagnostics } = lower(source, language, false);
  showDiagnostics(diagnostics, source);
  if (!program) return 1;
  const passes = { skipPasses: flags['--skip-pass'], lastPass: flags['--after'] };
  if (flags['--optimised'] || passes.skipPasses || passes.lastPass)
    optimise(program, { format: program.start ? 'script' : 'esm', ...passes });
  printAll(programLines(program, source));
  return 0;
}
