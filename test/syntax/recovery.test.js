// One slip in a correct program should give one error, and no text at all may make a front end throw.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { courseReport, parse, transpile } from 'lectern-js';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { languageOfText } from '#lib/pipeline/recognize.js';
import { SourceFile } from '#lib/source/source-file.js';
import { errorsAfterSlips, errorsIn, errorsOf, samples } from '../support/front-ends.js';

const deleted = () => [' '];
const doubled = ({ text }) => [`${text} ${text}`];
const ofWords =
  (pattern, change) =>
  ({ text }) =>
    pattern.test(text) ? [change(text)] : [];
const stutter = (text) => text + text.at(-1);
const swap = (text) => text.slice(0, -2) + text.at(-1) + text.at(-2);
const everyFifth = (slip) => (token, index) => (index % 5 === 0 ? slip(token) : []);
const ofBraces = ({ text }) => (/^[{}]$/.test(text) ? ['', `${text} ${text}`] : []);
const ofFixedTokens = ({ kind, text }) =>
  kind === text ? ['', `${text} ${text}`, ...(/^\w/.test(text) ? [`${text}x`] : [])] : [];

/** The language, the slip, the fewest programs that must get one error, and the share of those that may get several. */
for (const [language, name, slip, fewest, share] of [
  ['bkit', 'a deleted token', deleted, 100, 0.01],
  ['bkit', 'a doubled token', doubled, 100, 0.01],
  ['bkit', 'a keyword in lower case', ofWords(/^[A-Z]/, (text) => text.toLowerCase()), 100, 0.01],
  ['bkit', 'a keyword with its last letter doubled', ofWords(/^[A-Z]/, stutter), 100, 0.01],
  ['bkit', 'a keyword with two letters swapped', ofWords(/^[A-Z]/, swap), 100, 0.01],
  ['bluejay', 'a slip in a keyword or a symbol', ofFixedTokens, 400, 0.02],
  ['gojolink', 'a slip in a keyword or a symbol', ofFixedTokens, 400, 0.02],
  ['3kp', 'a deleted or doubled token', (token) => [...deleted(), ...doubled(token)], 400, 0.04],
  ...['3kp', 'gojolink', 'kazm'].map((language) => [language, 'a deleted or doubled brace', ofBraces, 60, 0.02]),
  ['kazm', 'a deleted token', everyFifth(() => ['']), 100, 0.1],
  ['kazm', 'a doubled token', everyFifth(doubled), 100, 0.1],
  ['kazm', 'a misspelled word', everyFifth(ofWords(/^[A-Za-z]{2}/, stutter)), 100, 0.1],
]) {
  test(`${language}: ${name} nearly always gives one error`, (t) => {
    const { one, several } = errorsAfterSlips(language, slip);
    t.diagnostic(`${one} gave one error, and ${several.length} several`);
    assert.ok(one > fewest);
    assert.ok(several.length < one * share, several.join('\n'));
  });
}

for (const language of LANGUAGE_NAMES) {
  test(`${language}: a mangled program gives either errors or code`, async () => {
    // A token of the same kind often leaves the program correct, and so reaches the lowering.
    const edit = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('same kind', 'any token', 'inside the token'));
    const programs = samples(language).filter(({ tokens }) => tokens.length > 0);
    const edits = fc.array(edit, { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(fc.constantFrom(...programs), edits, async ({ source, tokens }, changes) => {
      const texts = tokens.map(({ text }) => text);
      for (const [place, origin, how] of changes) {
        const n = place % tokens.length;
        const pool = tokens.filter(({ kind }) => how !== 'same kind' || kind === tokens[n].kind);
        texts[n] = (how === 'inside the token' ? texts[n].slice(0, -1) : '') + pool[origin % pool.length].text;
      }
      const mangled = tokens.map(({ start }, n) => source.slice(tokens[n - 1]?.end ?? 0, start) + texts[n]).join('');
      const { code, diagnostics } = await transpile(mangled, { language });
      assert.equal(code === undefined, errorsIn(diagnostics).length > 0);
      assert.equal(code === undefined, errorsOf(mangled, language).length > 0);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test(`${language}: a program is recognised from its text, even with an error`, () => {
    for (const { source } of samples(language, 'examples')) {
      for (const text of [source, source.replace(';', ' @')]) {
        assert.equal(languageOfText(new SourceFile(text, '')), language);
      }
    }
  });
}

test('bkit: mending slips never changes which programs parse, and mutants never throw', () => {
  const examples = samples('bkit', 'examples');
  const words = 'if else endif do then return while Elseif Iff Dox 0x 007 .5 **'.split(' ');
  const pieces = [...new Set([...words, '', '"', ...examples.flatMap(({ tokens }) => tokens.map(({ text }) => text))])];
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...words), fc.constantFrom(...pieces)), fc.boolean());
  const property = fc.property(fc.constantFrom(...examples), fc.array(edit, { maxLength: 4 }), ({ tokens }, edits) => {
    const texts = tokens.map(({ text }) => `${text} `);
    for (const [place, piece, glued] of edits) texts[place % texts.length] = glued ? piece : `${piece}\n`;
    const source = texts.join('');
    const parses = errorsIn(parse(source, { language: 'bkit' }).diagnostics).length === 0;
    assert.equal(courseReport(source, 'parse') === 'successful', parses);
    const compiles = errorsOf(source, 'bkit').length === 0;
    assert.ok(compiles || courseReport(source, 'honours') !== '', 'what the honours rules accept must compile');
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});
