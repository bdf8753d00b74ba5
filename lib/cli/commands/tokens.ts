import { readProgram } from '../../files/read.js';
import { scan } from '../../pipeline/front-end.js';
import { tokenLines, viewTokens } from '../../views/tokens.js';
import { languageFlag, parseFlags, singleFile } from '../flags.js';
import { printAll, printJsonArray, showDiagnostics } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--json': Boolean };

/** transpile tokens FILE. The listing is shown even after errors, with the faulty text as `invalid` tokens. */
export function main(argv: string[]): number {
  const flags = parseFlags(argv, FLAGS);
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const { tokens, problems } = scan(source, language);
  const views = viewTokens(tokens, source);
  if (flags['--json']) printJsonArray(views);
  else printAll(tokenLines(views));
  showDiagnostics(problems.diagnostics(), source);
  return problems.hasErrors ? 1 : 0;
}
