import { readProgram } from '../../files/read.js';
import { parseSource } from '../../pipeline/front-end.js';
import { treeAsJson, treeLines } from '../../views/tree.js';
import { languageFlag, parseFlags, singleFile } from '../flags.js';
import { printAll, printJson, showDiagnostics } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--json': Boolean };

/** transpile ast FILE */
export function main(argv: string[]): number {
  const flags = parseFlags(argv, FLAGS);
  const [source, language] = readProgram(singleFile(flags._), flags['--lang']);
  const { ast, problems } = parseSource(source, language);
  showDiagnostics(problems.diagnostics(), source);
  if (!ast || problems.hasErrors) return 1;
  if (flags['--json']) printJson(treeAsJson(ast, source));
  else printAll(treeLines(ast, source));
  return 0;
}
