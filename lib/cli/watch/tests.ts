// What `transpile test --watch` looks at. A file that the tests themselves write must not count, or they never end.
import { statsOf } from '../../files/walk.js';
import { languageOfFilename } from '../../pipeline/recognize.js';
import { FOLDER_NOTE } from '../../testing/test-case.js';
import type { Watched } from '../command.js';

/** Inputs, expected outputs and a kit's cases. `a.out` is what a C compiler leaves behind. */
const DATA = /^(?!a\.out$).*\.(?:in|expected|out|txt)$/i;
const WORD = /"([^"]*)"|'([^']*)'|>+|[^\s"';&|()<>]+/g;

export function watchedByTests(paths: readonly string[], command = '', kit?: string): Watched {
  const beside = paths.filter(isFile).flatMap((path) => {
    const stem = path.replace(/\.\w+$/, '');
    return ['.in', '.expected', '.out'].map((extension) => stem + extension);
  });
  return {
    paths: [...paths, ...beside, ...compilerFiles(command), ...(kit ? [kit] : [])],
    isInput: (name) =>
      languageOfFilename(name) !== undefined ||
      DATA.test(name) ||
      name === FOLDER_NOTE ||
      (kit !== undefined && name.endsWith('.py')),
  };
}

/** The files that a command names before the test's own, such as `main.py` in `python3 main.py {file}`. */
function compilerFiles(command: string): string[] {
  const [start = ''] = command.split('{file}');
  const words = Array.from(start.matchAll(WORD), ([whole, double, single]) => double ?? single ?? whole);
  return words.filter((word, n) => !/^(?:-o|>+)$/.test(words[n - 1] ?? '') && isFile(word));
}

function isFile(path: string): boolean {
  return statsOf(path)?.isFile() === true;
}
