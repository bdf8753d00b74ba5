// The programs under fixtures/, for tests that need programs with known answers.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readComments } from '#lib/testing/find/comments.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** What the comments expect, with every field filled in, and the output without its final newline. */
function expectationsOf(source) {
  const { input, expected: { output = '', outcome, exitCode = 0, diagnostics = [] } = {} } = readComments(source);
  return {
    input,
    output: output.replace(/\n$/, ''),
    exitCode: { refused: 1, failed: 70 }[outcome] ?? exitCode,
    diagnostics,
  };
}

/** Every fixture: `path` is from the project's root, and `folder` is `examples`, `run` or `errors`. */
export function fixtures() {
  return readdirSync(join(ROOT, 'fixtures'), { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.\w+$/.test(path))
    .sort()
    .map((relative) => {
      const [language, folder] = relative.split('/');
      const path = `fixtures/${relative}`;
      const source = readFileSync(join(ROOT, path), 'utf8');
      return { path, language, folder, source, expected: expectationsOf(source) };
    });
}

// The command's cache stays out of the home folder, in every process that a test starts.
process.env.LECTERN_CACHE = join(ROOT, 'build/cache');
