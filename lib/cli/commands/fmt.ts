import { $printable } from '../../../runtime-js/values/printable.js';
import { formatText } from '../../editor/format/index.js';
import { decode } from '../../files/decode.js';
import { encodeLike } from '../../files/encode.js';
import { readBytes, readProgram } from '../../files/read.js';
import { walk } from '../../files/walk.js';
import { writeFiles } from '../../files/write.js';
import type { LanguageName } from '../../languages/registry.js';
import { languageOfFilename } from '../../pipeline/recognize.js';
import { hasErrors } from '../../source/diagnostic.js';
import { CommandFailure } from '../../source/failure.js';
import { languageFlag, parseFlags, USAGE_HINT } from '../flags.js';
import { print, showDiagnostics, showFailure } from '../terminal.js';

export const FLAGS = { '--lang': languageFlag, '--check': Boolean };

export const OPTIONS = { '--check': 'change nothing; list the files that would change, and exit with 1' };

/** transpile fmt PATH... A file that cannot be formatted does not stop the others. The worst exit code counts. */
export function main(argv: string[]): number {
  const { _: paths, '--lang': language, '--check': checks = false } = parseFlags(argv, FLAGS);
  if (paths.length === 0) throw new CommandFailure('no file or folder is named', USAGE_HINT);
  let worst = 0;
  walk(paths, {
    skipsLinks: true,
    file(path, isNamed) {
      const found = languageOfFilename(path);
      const isWanted = isNamed || (found !== undefined && found === (language ?? found));
      if (isWanted) worst = Math.max(worst, formatFile(path, language, checks));
    },
    failed(failure) {
      showFailure(failure);
      worst = 2;
    },
  });
  return worst;
}

function formatFile(path: string, flag: LanguageName | undefined, checks: boolean): number {
  const bytes = readBytes(path);
  const [source, language] = readProgram(path, flag, bytes);
  const original = decode(bytes);
  const { text, diagnostics } = formatText(original, language, source.filename);
  const changes = text !== original;
  // A warning about the layout would otherwise vanish unseen.
  if (changes || hasErrors(diagnostics)) showDiagnostics(diagnostics, source);
  if (checks) {
    if (changes) print(`${$printable(source.filename)}\n`);
    return changes || hasErrors(diagnostics) ? 1 : 0;
  }
  const result = changes ? encodeLike(bytes, text) : bytes;
  if (!result) throw new CommandFailure(`cannot format ${source.filename}: its UTF-16 is damaged`, 'save it as UTF-8');
  if (path === '-') print(result);
  else if (changes) writeFiles([{ path, content: result, replaces: bytes }]);
  return hasErrors(diagnostics) ? 1 : 0;
}
