// A quick part of the benchmark `faulty`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tryOut } from '../../bench/faulty/compiler.js';
import { MISTAKES } from '../../bench/faulty/mistakes.js';

const firsts = MISTAKES.filter(
  (mistake, n) => mistake.language !== MISTAKES[n - 1]?.language || mistake.stage !== MISTAKES[n - 1]?.stage,
);

for (const mistake of firsts) {
  const { language, stage, name } = mistake;
  test(`${language} ${stage}: a compiler is caught in which ${name}, and one without that passes`, async () => {
    const { failures, shrunk } = await tryOut(mistake, { seed: 1, shrinks: 1 });
    assert.ok(failures > 0);
    assert.ok(shrunk.trimEnd().split('\n').length <= 10, shrunk);
    assert.equal((await tryOut({ language, stage }, { seed: 1, shrinks: 0 })).failures, 0);
  });
}
