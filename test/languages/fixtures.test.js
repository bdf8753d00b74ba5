// Runs every program under fixtures/ against the expectations in its comments.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { test } from 'node:test';
import { run } from 'lectern-js';
import { render } from '#lib/source/render.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from '../support/fixtures.js';
import { assertSnapshot } from '../support/snapshot.js';

const summary = ({ phase, severity, code, start }) =>
  `${start.line}: ${phase === 'run' ? 'run-time error' : severity} ${code}`;

for (const { path, language, folder, source, expected } of fixtures()) {
  test(path, async () => {
    assert.ok(expected.output || expected.exitCode || expected.diagnostics.length, 'the fixture expects nothing');
    const filename = basename(path);
    const { stdout, exitCode, diagnostics } = await run(source, { language, filename, stdin: expected.input });
    assert.deepEqual(diagnostics.map(summary).sort(), expected.diagnostics.toSorted());
    assert.equal(stdout.replace(/\n$/, ''), expected.output);
    assert.equal(exitCode, expected.exitCode);
    if (folder === 'errors') {
      const file = new SourceFile(source, filename);
      const text = diagnostics.map((diagnostic) => render(diagnostic, file)).join('\n');
      assertSnapshot(`diagnostics/${language}/${filename}`, source, text);
    }
  });
}
