import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DIALECTS } from '../support/generator-dialects.js';
import { huntPrograms } from './programs.js';
import { thresholds } from './thresholds.js';

const COUNT = 60;

for (const dialect of DIALECTS) {
  test(`generated ${dialect.language} programs do what the evaluator says`, async () => {
    const { fault, endings } = await huntPrograms(dialect, { seed: 1, count: COUNT });
    assert.ok(!fault, fault);
    assert.ok(thresholds.length > 20 && endings['with lowered thresholds'] > 0);
    assert.ok(
      endings.normal > COUNT / 2 && endings.normal < COUNT,
      `most run to their end: ${JSON.stringify(endings)}`,
    );
  });
}
