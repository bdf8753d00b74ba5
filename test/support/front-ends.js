// What the tests of the languages share: large programs, damaged programs, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, run, transpile } from 'lectern-js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { tokenize } from '#lib/pipeline/front-end.js';
import { analyzeWithSymbols } from '#lib/pipeline/symbols.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from './fixtures.js';
import { runUnmeasured } from './results.js';

export const times = (count, piece, separator = '') =>
  Array.from({ length: count }, (_, n) => piece(n)).join(separator);
export const nest = (depth, open, inner, close = '') => open.repeat(depth) + inner + close.repeat(depth);
export const errorsIn = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'error');
export const errorsOf = (source, language) => errorsIn(check(source, { language }));

export async function assertPrints(source, language, stdout) {
  assert.deepEqual(await runUnmeasured(source, { language }), { stdout, exitCode: 0, diagnostics: [] });
}

/** Tests programs of size n that print 7: each has the size that must work, and the error for one far beyond it. */
export function testShapes(language, shapes) {
  for (const [name, [size, refusal, make]] of Object.entries(shapes)) {
    test(`${size} ${name}`, async () => {
      const { stdout, exitCode, diagnostics } = await run(make(size), { language });
      assert.deepEqual([stdout, exitCode, errorsIn(diagnostics)], ['7', 0, []]);
      const codes = refusal ? errorsOf(make(size * 10), language).map(({ code }) => code) : [];
      assert.deepEqual(codes, refusal ? [refusal] : []);
    });
  }
}

/** A language's fixtures, or those in one folder, each with its tokens but not its comments. */
export function samples(language, folder) {
  return fixtures()
    .filter((fixture) => fixture.language === language && (!folder || fixture.folder === folder))
    .map(({ source }) => {
      const { tokens } = tokenize(new SourceFile(source, ''), LANGUAGES[language]);
      return { source, tokens: tokens.filter(({ kind }) => kind !== 'comment') };
    });
}

/**
 * Replaces one token at a time in the language's examples by each text that `slip(token, index)` gives. Counts the
 * programs that then have one error, and lists those that have several.
 */
export function errorsAfterSlips(language, slip) {
  let one = 0;
  const several = [];
  for (const { source, tokens } of samples(language, 'examples')) {
    tokens.forEach((token, index) => {
      for (const text of slip(token, index)) {
        const errors = errorsOf(source.slice(0, token.start) + text + source.slice(token.end), language);
        if (errors.length === 1) one++;
        if (errors.length > 1) several.push(errors.map(({ start, message }) => `${start.line} ${message}`).join('; '));
      }
    });
  }
  return { one, several };
}

/** Each declaration and use of a name, in source order, with what an editor shows for it; and the problems found. */
export function hovers(text, language) {
  const { problems, symbols } = analyzeWithSymbols(new SourceFile(text, ''), LANGUAGES[language], false);
  const found = symbols().occurrences.flatMap(({ symbol }) => (symbol && symbol.kind !== 'type' ? symbol : []));
  return { names: found.map(({ name }) => name), shown: found.map(({ signature }) => signature), problems };
}

/** The generated code without its runtime. */
export async function programPart(source, language) {
  const { code } = await transpile(source, { language });
  return code.slice(0, code.indexOf('// The runtime.'));
}

export { applied as applyFix } from '../../bench/slips.js';
