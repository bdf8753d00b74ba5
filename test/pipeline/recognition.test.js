import assert from 'node:assert/strict';
import test from 'node:test';
import { languageOfText } from '#lib/pipeline/recognize.js';
import { SourceFile } from '#lib/source/source-file.js';
import { eachLanguage } from '../support/dialects.js';
import { fixtures } from '../support/fixtures.js';
import { shaped } from '../support/shapes.js';

const told = (text) => languageOfText(new SourceFile(text, 'program.txt'));

test('the language of every fixture is told from its text, faulty ones included', () => {
  const missed = fixtures().filter(({ source, language }) => told(source) !== language);
  assert.deepEqual(
    missed.map(({ path }) => path),
    [],
  );
});

eachLanguage((language) => {
  test(`a long ${language} program is recognised, also when it is cut short`, () => {
    const { source } = shaped(language, 'comments', 3000);
    assert.equal(told(source), language);
    assert.equal(told(source.slice(0, -4)), language);
  });
});

test('what is no program is not guessed at', () => {
  for (const text of ['Dear reader,\n', '<html></html>', '{"a": 1}', '1, 2, 3\n']) assert.equal(told(text), undefined);
});
