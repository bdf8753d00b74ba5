import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/fixtures.js';
import { node, scratch } from '../support/process.js';

const PIPELINE = `
export { compile } from '../../pipeline/back-end.js';
export { SourceFile } from '../../source/source-file.js';`;

test("the manual's sixth language compiles, and repairs its errors", async (t) => {
  const [, code] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/adding-a-language.md'), 'utf8'));
  const outfile = join(scratch(t), 'tally.mjs');
  const stdin = { contents: code + PIPELINE, loader: 'ts', resolveDir: join(ROOT, 'lib/languages/bkit') };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node' });
  const { tally, compile, SourceFile } = await import(pathToFileURL(outfile));
  const compiled = (text) => compile(new SourceFile(text, 'sums.tally'), tally, { format: 'script' });

  const { output } = compiled('say 6 * (3 + 4);\nsay 65536 * 65536; # wraps\nsay 1 / 0;\n');
  const { stdout, stderr } = node(['-'], { input: output.code });
  assert.equal(stdout, '42\n0\n');
  assert.match(stderr, /^sums\.tally:3:7: .*division-by-zero/);

  const found = compiled('sya 1;\nsay (2 + 3;\n').diagnostics.map(({ fixes }) => fixes[0].title);
  assert.deepEqual(found, ['replace `sya` with `say`', 'insert `)`']);
});
