// Holds every program under fixtures/ to the expectations in its comments, with the code of `transpile test --exact`.
import assert from 'node:assert/strict';
import { basename, dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { check, run } from 'lectern-js';
import { render } from '#lib/source/render.js';
import { SourceFile } from '#lib/source/source-file.js';
import { findTests } from '#lib/testing/find/index.js';
import { details } from '#lib/testing/reporters/common.js';
import { NO_COMMAND, runTests } from '#lib/testing/run.js';
import { ROOT } from '../support/fixtures.js';
import { assertSnapshot } from '../support/snapshot.js';

const SETTINGS = { jobs: 1, seconds: 300, maxOutput: 2 ** 20, exact: true };

for (const fixture of findTests([join(ROOT, 'fixtures')], {})) {
  const { path, language, source, input } = fixture;
  test(relative(ROOT, path), async () => {
    assert.equal(fixture.expected?.from, 'its comments', 'the fixture expects nothing');
    const [{ results }] = await runTests([fixture], [NO_COMMAND], SETTINGS);
    assert.equal(results[0].status, 'passed', `${results[0].failure?.message}\n${details(results[0])}`);
    // A test that names no warning passes with any. A program that shows what is copied or dropped may look like a slip.
    if (!fixture.expected.diagnostics.some((line) => line.includes(': warning '))) {
      const warnings = check(source, { language }).filter(({ severity }) => severity === 'warning');
      assert.deepEqual(
        warnings.filter(({ code }) => !/^(?:lost-change|integer-division|endless-loop)$/.test(code)),
        [],
      );
    }
    if (basename(dirname(path)) === 'errors') {
      const filename = basename(path);
      const { diagnostics } = await run(source, { language, filename, stdin: input });
      const file = new SourceFile(source, filename);
      const text = diagnostics.map((diagnostic) => render(diagnostic, file)).join('\n');
      assertSnapshot(`diagnostics/${language}/${filename}`, source, text);
    }
  });
}
