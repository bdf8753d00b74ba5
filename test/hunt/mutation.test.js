import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DIALECTS } from '../support/generator-dialects.js';
import { huntMutations } from './mutations.js';

for (const dialect of DIALECTS) {
  test(`mutated ${dialect.language} fixtures give diagnostics or valid JavaScript`, async () => {
    const { fault, endings } = await huntMutations(dialect, { seed: 1, count: 300 });
    assert.ok(!fault, fault);
    assert.deepEqual(Object.keys(endings).sort(), ['check error', 'compiled', 'lex error', 'parse error']);
  });
}
