// A text that the grammar refuses always gets an error, however its repair goes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { LANGUAGE_NAMES, LANGUAGES } from '#lib/languages/registry.js';
import { parseSource } from '#lib/pipeline/front-end.js';
import { SourceFile } from '#lib/source/source-file.js';
import { Indentation } from '#lib/syntax/indentation.js';
import { parseStrictly } from '#lib/syntax/parse.js';
import { Damage } from '#lib/syntax/repair/damage.js';
import { recover } from '#lib/syntax/repair/recover.js';
import { errorsIn, errorsOf, samples } from '../support/front-ends.js';

const STRAYS = ['&', '|', '@', '$', '`', '\\', '?', '"', "'"];

/** What the search reports by itself, without the strict parse's errors to fall back on. */
function errorsOfRepair(source, syntax) {
  const setting = { source, indentation: new Indentation(source), needsMain: true };
  return errorsIn(recover(syntax, setting, new Damage(source, syntax.keywords)).found);
}

for (const language of LANGUAGE_NAMES) {
  test(`${language}: a mutated program gets a syntax error exactly if the parse without repair refuses it`, () => {
    const syntax = LANGUAGES[language];
    const programs = samples(language, 'examples');
    // Edits close together make one repair run into the next, which is where an error can be lost.
    const edit = fc.record({
      distance: fc.nat(3),
      piece: fc.oneof(fc.constantFrom('', ...STRAYS), fc.nat()),
      cutsLine: fc.boolean(),
    });
    const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
    let refused = 0;
    const property = fc.property(
      fc.constantFrom(...programs),
      fc.nat(),
      edits,
      ({ source, tokens }, place, changes) => {
        const texts = tokens.map(({ text }) => text);
        const gaps = tokens.map(({ start }, n) => source.slice(tokens[n - 1]?.end ?? 0, start));
        for (const { distance, piece, cutsLine } of changes) {
          const at = (place + distance) % tokens.length;
          texts[at] = typeof piece === 'string' ? piece : tokens[piece % tokens.length].text;
          for (let n = at + 1; cutsLine && gaps[n]?.includes('\n') === false; n++) texts[n] = '';
        }
        const mutant = new SourceFile(texts.map((text, n) => gaps[n] + text).join(''), '');
        const { isSound } = parseStrictly(syntax, mutant);
        assert.equal(parseSource(mutant, syntax).problems.hasErrors, !isSound, mutant.text);
        if (isSound) return;
        refused++;
        assert.notDeepEqual(errorsOfRepair(mutant, syntax), [], mutant.text);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 100 });
    assert.ok(refused > 50);
  });

  test(`${language}: a heading that a stray character breaks off anywhere gets an error on its line`, () => {
    const headings = samples(language, 'examples').flatMap(({ source, tokens }) =>
      tokens.filter(({ kind }) => /^(?:if|while)$/i.test(kind)).map(({ start }) => ({ source, tokens, start })),
    );
    for (const { source, tokens, start } of headings.slice(0, 5)) {
      const lineEnd = source.indexOf('\n', start);
      const line = source.slice(0, start).split('\n').length;
      for (const { end } of tokens.filter((token) => token.start >= start && token.end < lineEnd)) {
        const text = `${source.slice(0, end)} &${source.slice(lineEnd)}`;
        assert.equal(errorsOf(text, language)[0]?.start.line, line, text);
      }
    }
  });
}

test('a stray character that breaks off a heading is reported there, although the heading is then skipped', () => {
  for (const [language, source] of [
    ['gojolink', 'func main() {\n  x = 3;\n  while (x > 0 &\n    x = x - 1;\n  }\n  return 0;\n}\n'],
    ['3kp', 'program p;\n{ int x;\n  while (x > 0 &\n    x = x - 1;\n  }\n  write x;\n}.\n'],
  ]) {
    const errors = errorsOf(source, language).map(({ code, start }) => [code, start.line]);
    assert.deepEqual(errors, [['unexpected-character', 3]], language);
  }
});

test('where repair finds nothing to report, the errors of the strict parse stand', () => {
  const { gojolink } = LANGUAGES;
  const sound = 'func main() { return 0; }';
  const lexer = (text, report) => gojolink.lexer(text.length > sound.length ? sound : text, report);
  const forgiving = { ...gojolink, recovery: { ...gojolink.recovery, lexer } };
  for (const [text, code] of [
    ['func main() {\n  return 0 0;\n}\n', 'unexpected-token'],
    ['func main() {\n  if (1 != 2) { return 0; }\n}\n', 'no-not-equal'],
  ]) {
    const source = new SourceFile(text, '');
    assert.deepEqual(errorsOfRepair(source, forgiving), []);
    const errors = parseSource(source, forgiving).problems.diagnostics();
    assert.deepEqual(
      errors.map((error) => [error.code, error.start.line]),
      [[code, 2]],
    );
  }
});
