// Compiles the programs in test/support/programs, and others, and loads them as modules without a process or a file.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transpile } from 'lectern-js';
import { ROOT } from './fixtures.js';

/** For each language: its program's file, a call of one of its functions, and what that and `run` give. */
export const PROGRAMS = {
  bkit: { file: 'tools.bkit', name: 'fact', args: '5', result: 120, stdout: '7\n', exitCode: 0 },
  bluejay: { file: 'tools.bluejay', name: 'add', args: '2', result: 42, stdout: 'ready\n42', exitCode: 3 },
  '3kp': { file: 'tools.3kp', name: 'mean', args: '1, 2', result: 1.5, stdout: 'K', exitCode: 0 },
  gojolink: { file: 'tools.gojo', name: 'double', args: '[1, 2, 3]', result: 3, stdout: '2', exitCode: 0 },
  kazm: { file: 'tools.kazm', name: 'total', args: '[1, 2n]', result: 3n, stdout: '6\n', exitCode: 0 },
};

export function sourceOf(language) {
  return readFileSync(join(ROOT, 'test/support/programs', PROGRAMS[language].file), 'utf8');
}

/** Every program, by the name of its file. */
export function programFiles() {
  return Object.fromEntries(Object.entries(PROGRAMS).map(([language, { file }]) => [file, sourceOf(language)]));
}

/** An app that imports or requires every program directly, and the last line that it prints. */
export function appOfAllLanguages(system) {
  const programs = Object.values(PROGRAMS);
  const imports = programs.map(({ file, name }, n) =>
    system === 'esm'
      ? `import program${n}, { ${name} } from './${file}';`
      : `const program${n} = require('./${file}');\nconst { ${name} } = program${n};`,
  );
  const uses = programs.map(({ name, args }, n) => `String(${name}(${args})), program${n}.run({ stdin: '3' })`);
  const expected = programs.flatMap(({ result, stdout, exitCode }) => [String(result), { stdout, exitCode }]);
  return {
    code: `${imports.join('\n')}\nconsole.log(JSON.stringify([${uses.join(', ')}]));\n`,
    stdout: `ready\n${JSON.stringify(expected)}\n`,
  };
}

export async function compiled(language, options, source = sourceOf(language)) {
  const result = await transpile(source, { language, filename: PROGRAMS[language].file, ...options });
  assert.notEqual(result.code, undefined, JSON.stringify(result.diagnostics));
  return result;
}

/** A new copy of the module each time, so that tests do not share its shared instance. */
export async function load(language, { source, format = 'esm', ...options } = {}) {
  const { code } = await compiled(language, { format, ...options }, source);
  if (format === 'esm') return import(`data:text/javascript,${encodeURIComponent(code)}#${crypto.randomUUID()}`);
  const exports = {};
  new Function('exports', code)(exports);
  return exports;
}

/** An instance whose output is collected in `output.text`. */
export async function instance(language, { read, ...options } = {}) {
  const output = { text: '' };
  const write = (text) => {
    output.text += text;
  };
  return { output, ...(await load(language, options)).default.instantiate({ write, read }) };
}

/** For `assert.throws`. */
export function typeError(message) {
  return { name: 'TypeError', message };
}
