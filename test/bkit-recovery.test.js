// One slip in a correct BKIT program should give one error, and no text at all may make the front end throw.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, courseReport, parse } from 'lectern-js';
import { tokenize } from '#lib/analyze.js';
import { bkit } from '#lib/languages/bkit/index.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from './support/fixtures.js';

const options = { language: 'bkit' };
const errorsIn = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'error');
const examples = fixtures()
  .filter(({ language, folder }) => language === 'bkit' && folder === 'examples')
  .map(({ source }) => ({
    source,
    tokens: tokenize(new SourceFile(source, 'example'), bkit).tokens.filter(({ kind }) => kind !== 'comment'),
  }));

const ofKeywords = (change) => (text) => (/^[A-Z]/.test(text) ? change(text) : text);
const SLIPS = {
  deleted: () => ' ',
  doubled: (text) => `${text} ${text}`,
  'in lower case': ofKeywords((text) => text.toLowerCase()),
  'with its last letter doubled': ofKeywords((text) => text + text.at(-1)),
  'with two letters swapped': ofKeywords((text) => text.slice(0, -2) + text.at(-1) + text.at(-2)),
};

for (const [name, slip] of Object.entries(SLIPS)) {
  test(`a token ${name} nearly always gives just one error`, (t) => {
    let faulty = 0;
    const noisy = [];
    for (const { source, tokens } of examples) {
      for (const { text, start, end } of tokens) {
        if (slip(text) === text) continue;
        const errors = errorsIn(check(source.slice(0, start) + slip(text) + source.slice(end), options));
        if (errors.length > 0) faulty++;
        if (errors.length > 1) noisy.push(`${text}: ${errors.map((e) => `${e.start.line} ${e.message}`).join('; ')}`);
      }
    }
    t.diagnostic(`${faulty - noisy.length} of ${faulty}`);
    assert.ok(faulty > 100);
    assert.ok(noisy.length <= faulty * 0.01, noisy.join('\n'));
  });
}

test('mending slips never changes which programs parse, and mutants never throw', () => {
  const words = [
    'if',
    'else',
    'endif',
    'do',
    'then',
    'return',
    'while',
    'Elseif',
    'Iff',
    'Dox',
    '0x',
    '007',
    '.5',
    '**',
  ];
  const pieces = [...new Set([...words, '', '"', ...examples.flatMap(({ tokens }) => tokens.map(({ text }) => text))])];
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...words), fc.constantFrom(...pieces)), fc.boolean());
  const property = fc.property(fc.constantFrom(...examples), fc.array(edit, { maxLength: 4 }), ({ tokens }, edits) => {
    const texts = tokens.map(({ text }) => `${text} `);
    for (const [place, piece, glued] of edits) texts[place % texts.length] = glued ? piece : `${piece}\n`;
    const source = texts.join('');
    const parses = errorsIn(parse(source, options).diagnostics).length === 0;
    assert.equal(courseReport(source, 'parse') === 'successful', parses);
    const compiles = errorsIn(check(source, options)).length === 0;
    assert.ok(compiles || courseReport(source, 'honours') !== '', 'what the honours rules accept must compile');
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
