// Finds the programs under fixtures/, and reads the expectations in their comments. docs/testing.md gives the notation.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const COMMENT = /(?:\*\*|#|\/\/|\/\*) (output|input|exit|error|warning|run-time error):(?: (.*?))??(?: \*\*| \*\/)?$/;

/** Text in double quotes is read as JSON, so that it can hold trailing spaces and control characters. */
const literal = (text) => (/^".*"$/.test(text) ? JSON.parse(text) : text);

function expectationsOf(source) {
  const found = { output: [], input: [], exitCode: 0, diagnostics: [] };
  source.split('\n').forEach((text, index) => {
    const [, key, value = ''] = COMMENT.exec(text) ?? [];
    if (key === 'output' || key === 'input') found[key].push(literal(value));
    else if (key === 'exit') found.exitCode = Number(value);
    else if (key) {
      for (const entry of value.split(', ')) {
        const [code, line = index + 1] = entry.split(' at line ');
        found.diagnostics.push(`${line}: ${key} ${code}`);
      }
      if (key !== 'warning') found.exitCode = key === 'error' ? 1 : 70;
    }
  });
  return { ...found, output: found.output.join('\n'), input: found.input.map((line) => `${line}\n`).join('') };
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
