import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format } from 'lectern-js';
import { fixtures } from '../../support/fixtures.js';

for (const { path, language, source } of fixtures().filter(({ folder }) => folder === 'examples')) {
  test(`${path} is formatted`, () => {
    assert.deepEqual(format(source, { language }), { text: source, diagnostics: [] }, `run \`transpile fmt ${path}\``);
  });
}
