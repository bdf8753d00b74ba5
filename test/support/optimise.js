// Compiles and runs small programs for the tests of the passes.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { generate } from '#lib/javascript/generate.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { runPasses } from '#lib/optimise/index.js';
import { lower } from '#lib/pipeline/back-end.js';
import { SourceFile } from '#lib/source/source-file.js';

/** Compiles with the passes of a script, for which all code counts as hot unless `hotRuns` says otherwise,
 * and runs the result in a realm of its own. */
export function optimise(language, text, { stdin = '', module = false, hotRuns = 1, plain = false, ...options } = {}) {
  const source = new SourceFile(text, 'test');
  const { program, diagnostics } = lower(source, LANGUAGES[language], true);
  assert.ok(program, diagnostics[0]?.message);
  if (!module) program.exports = [];
  program.standalone = !module;
  const analyses = runPasses(program, { countSteps: false, verify: true, hotRuns, plain, ...options });
  const { code, runtimeOffset } = generate(analyses, source, { format: 'function', plain });
  const [unread, written] = [stdin ? [Buffer.from(stdin)] : [], []];
  const streams = {
    read: () => unread.pop() ?? null,
    write: (bytes) => written.push(Buffer.from(bytes)),
    byLines: false,
  };
  const { error } = runInNewContext(`(($streams) => {${code}})`, { TextDecoder, TextEncoder })(streams);
  return { code: code.slice(0, runtimeOffset), stdout: Buffer.concat(written).toString(), error: error?.code };
}

export const count = (code, text) => code.split(text).length - 1;
export const checks = (code) => count(code, '$index') + count(code, '$outOfRange');
export const threeKp = (declarations, body, options) =>
  optimise('3kp', `program p; ${declarations} { ${body} }.`, options);
export const kazm = (text, options) => optimise('kazm', text, options);
