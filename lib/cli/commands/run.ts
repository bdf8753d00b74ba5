import { $errorCode } from '../../../runtime-js/io/descriptors.js';
import { $ioFailure, $report, $standardOutput } from '../../../runtime-js/start/script.js';
import { $Exit } from '../../../runtime-js/values/errors.js';
import { readProgram } from '../../files/read.js';
import { compile } from '../../pipeline/back-end.js';
import { formatToRun, imitatesNode } from '../../pipeline/host.js';
import { diagnosticOf, hasPlace } from '../../run/diagnostic.js';
import { runConnected } from '../../run/index.js';
import { CommandFailure } from '../../source/failure.js';
import { languageFlag, parseFlags, singleFile, stepsFlag } from '../flags.js';
import { KeptInput } from '../kept-input.js';
import { LIMIT_FLAGS, limitsOf } from '../limit-flags.js';
import { SKIP_FLAG } from '../pass-flags.js';
import { showDiagnostics, showNotes } from '../terminal.js';

export const FLAGS = {
  '--lang': languageFlag,
  '--max-steps': stepsFlag,
  '--plain': Boolean,
  ...SKIP_FLAG,
  '--watch': Boolean,
  ...LIMIT_FLAGS,
};

export const OPTIONS = {
  '--timeout SECONDS': 'fail after running this long',
  '--max-memory MIB': 'fail when the values take more',
  '--max-output BYTES': 'fail on printing more, and cut the output there',
};

/** transpile run FILE. The program is the one that `transpile FILE` writes, and it behaves as that script does. */
export async function main(argv: string[]): Promise<number> {
  const flags = parseFlags(argv, FLAGS);
  if (flags['--max-memory'] && imitatesNode()) throw new CommandFailure('--max-memory can be kept only in Node');
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const options = {
    format: formatToRun(),
    standalone: true,
    maxSteps: flags['--max-steps'],
    plain: flags['--plain'],
    skipPasses: flags['--skip-pass'],
  } as const;
  const { output, diagnostics } = compile(source, language, options);
  showDiagnostics(diagnostics, source);
  if (!output) return 1;
  try {
    const limits = limitsOf(flags);
    const input = new KeptInput();
    const ending = await runConnected(output, { ...$standardOutput(), onInput: input.keep }, limits);
    const { exitCode, error } = ending;
    if (error && hasPlace(error)) {
      // The error comes first, as finding its calls may take as long as the run did.
      showDiagnostics([diagnosticOf(error, source.filename)], source);
      const { callsBehind } = await import('../../run/calls/explain.js');
      showNotes(await callsBehind(ending, { source, language, options, limits, stdin: input.bytes() }));
    } else if (error) $report(error);
    return exitCode;
  } catch (error) {
    if (error instanceof $Exit) return error.exitCode;
    if ($errorCode(error) === 'ERR_LECTERN_NO_RUNNER') throw new CommandFailure((error as Error).message);
    $ioFailure(error);
    return 70;
  }
}
