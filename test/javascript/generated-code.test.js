// What people read: the program's part of the script for each example. The runtime after it is left out.
import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { transpile } from 'lectern-js';
import { fixtures } from '../support/fixtures.js';
import { node, scratch } from '../support/process.js';
import { assertSnapshot } from '../support/snapshot.js';

for (const { path, language, source, expected } of fixtures().filter(({ folder }) => folder === 'examples')) {
  for (const plain of [false, true]) {
    test(`the ${plain ? 'plain ' : ''}script for ${path}`, async (t) => {
      const filename = basename(path);
      const { code } = await transpile(source, { language, filename, plain });
      assertSnapshot(
        `${plain ? 'plain' : 'code'}/${language}/${filename}`,
        source,
        code.slice(0, code.indexOf('// The runtime.')),
      );
      const { status, stdout, stderr } = node([join(scratch(t, { 'out.js': code }), 'out.js')], {
        input: expected.input,
      });
      assert.deepEqual([stdout.replace(/\n$/, ''), stderr, status], [expected.output, '', expected.exitCode]);
    });
  }
}

test('a script carries only the runtime that it uses', async () => {
  const { code } = await transpile('print_int(1);', { language: 'bluejay' });
  assert.match(code, /function \$printInt\(/);
  assert.doesNotMatch(code, /\$formatF32|\$scan|\$index|\$step\b|\$relaunch|\$overflowIn|\$standardInput/);
});
