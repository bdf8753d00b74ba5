import assert from 'node:assert/strict';
import test from 'node:test';
import { check } from 'lectern-js';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { essay } from '../support/prose.js';

for (const language of LANGUAGE_NAMES) {
  test(`${language}: an essay is given up at its first syntax error`, () => {
    const errors = check(essay(10_000), { language }).filter(({ severity }) => severity === 'error');
    assert.equal(errors[0].start.line, 1);
    assert.ok(errors.filter(({ phase }) => phase !== 'lex').length <= 1);
  });
}

test('a paragraph that has lost its comment mark hides no error of the program after it', () => {
  const source = `${essay(1)}\nvoid main() {\n${'  println(1 + 2);\n'.repeat(60)}  println(3)\n}`;
  assert.match(check(source, { language: 'kazm' }).at(-1).message, /`;`/);
});
