import { transpileSource } from '../../transpile.js';
import { languageFlag, parseFlags, singleFile, stepsFlag } from '../flags.js';
import { readProgram } from '../read-source.js';
import { print, showDiagnostics } from '../terminal.js';
import { writeFiles } from '../write-files.js';

/** transpile FILE */
export async function transpileCommand(argv: string[]): Promise<number> {
  const flags = parseFlags(argv, {
    '--lang': languageFlag,
    '--output': String,
    '-o': '--output',
    '--minify': Boolean,
    '--max-steps': stepsFlag,
  });
  const path = singleFile(flags._);
  const [source, language] = readProgram(path, flags['--lang']);
  const options = { minify: flags['--minify'], maxSteps: flags['--max-steps'] };
  const { code, diagnostics } = await transpileSource(source, language, options);
  showDiagnostics(diagnostics, source);
  if (code === undefined) return 1;
  const output = flags['--output'];
  if (output === undefined || output === '-') print(code);
  else writeFiles([{ path: output, text: code }], path);
  return 0;
}
