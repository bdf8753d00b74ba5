import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { $printable } from '../../../runtime-js/values/printable.js';
import { formatText } from '../../editor/format/index.js';
import type { LanguageName } from '../../languages/registry.js';
import { languageOfFilename } from '../../pipeline/recognize.js';
import { decode } from '../../source/decode.js';
import { hasErrors } from '../../source/diagnostic.js';
import { encoderOf } from '../../source/encode.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import { languageFlag, parseFlags, USAGE_HINT } from '../flags.js';
import { readBytes, readProgram } from '../read-source.js';
import { rewriteFile } from '../rewrite-file.js';
import { print, showDiagnostics, showFailure } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--check': Boolean };

export const OPTIONS = { '--check': 'change nothing; list the files that would change, and exit with 1' };

/** transpile fmt PATH... A file that cannot be formatted does not stop the others. The worst exit code counts. */
export function main(argv: string[]): number {
  const { _: paths, '--lang': language, '--check': checks = false } = parseFlags(argv, FLAGS);
  if (paths.length === 0) throw new CommandFailure('no file or folder is named', USAGE_HINT);

  function visit(path: string, isNamed: boolean): number {
    try {
      const isFolder = path !== '-' && withFile('read', path, () => statSync(path)).isDirectory();
      if (!isFolder) return formatFile(path, isNamed ? language : undefined, checks);
      return contentsOf(path, language).reduce((worst, inner) => Math.max(worst, visit(inner, false)), 0);
    } catch (error) {
      if (!(error instanceof CommandFailure)) throw error;
      showFailure(error);
      return 2;
    }
  }
  return [...new Set(paths)].reduce((worst, path) => Math.max(worst, visit(path, true)), 0);
}

/** A folder's programs and folders, without what is hidden, installed or linked from elsewhere. */
function contentsOf(folder: string, only: LanguageName | undefined): string[] {
  const isProgram = (found: LanguageName | undefined) => found !== undefined && found === (only ?? found);
  return withFile('read', folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .filter((entry) => entry.isDirectory() || (entry.isFile() && isProgram(languageOfFilename(entry.name))))
    .map(({ name }) => join(folder, name))
    .sort();
}

function formatFile(path: string, flag: LanguageName | undefined, checks: boolean): number {
  const bytes = readBytes(path);
  const [source, language] = readProgram(path, flag, bytes);
  const original = decode(bytes) ?? '';
  const { text, diagnostics } = formatText(original, language, source.filename);
  const changes = text !== original;
  // A warning about the layout would otherwise vanish unseen.
  if (changes || hasErrors(diagnostics)) showDiagnostics(diagnostics, source);
  if (checks) {
    if (changes) print(`${$printable(source.filename)}\n`);
    return changes || hasErrors(diagnostics) ? 1 : 0;
  }
  const result = changes ? encoderOf(original, bytes)?.(text) : bytes;
  if (!result) throw new CommandFailure(`cannot format ${source.filename}: its UTF-16 is damaged`, 'save it anew');
  if (path === '-') print(result);
  else if (changes) rewriteFile(path, bytes, result);
  return hasErrors(diagnostics) ? 1 : 0;
}
