import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DIALECTS } from '../support/generator-dialects.js';
import { thresholds } from './compiler.js';
import { huntPrograms } from './programs.js';

const COUNT = 60;

for (const dialect of DIALECTS) {
  test(`generated ${dialect.language} programs do what the evaluator says`, async () => {
    const { fault, endings } = await huntPrograms(dialect, { seed: 1, count: COUNT });
    assert.ok(!fault, fault);
    assert.ok(thresholds.length > 10);
    for (const mode of ['with lowered thresholds', 'with passes skipped', 'audited', 'in the resumable form'])
      assert.ok(endings[mode] > 0, mode);
    assert.ok(
      endings.normal > COUNT / 2 && endings.normal < COUNT,
      `most run to their end: ${JSON.stringify(endings)}`,
    );
  });
}
