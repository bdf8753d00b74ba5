import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveFolder } from '../../playground/scripts/server.js';
import { command, scratch } from '../support/process.js';
import { launchChromium } from './support/chromium.js';

const SOURCE = `Function: fact
Parameter: n
Body:
  If n == 0 Then Return 1; EndIf.
  Return n * fact(n - 1);
EndBody.

Function: main
Body:
  printStrLn(string_of_int(fact(int_of_string(read()))));
EndBody.
`;

const PAGE = `<!doctype html>
<link rel="icon" href="data:,">
<script type="module">
  import program, { fact } from './fact.js';
  let written = '';
  program.instantiate({ write: (text) => (written += text), read: () => '4' }).main();
  const { stdout, exitCode } = program.run({ stdin: '5\\n' });
  window.results = { called: fact(10), stdout, exitCode, written, fault: program.run({ stdin: 'x' }).exitCode };
</script>`;

test('a page imports a module made with --format esm', async (t) => {
  const folder = scratch(t, { 'fact.bkit': SOURCE, 'index.html': PAGE });
  const { status, stderr } = command(['fact.bkit', '--format', 'esm', '-o', 'fact.js'], { cwd: folder });
  assert.equal(status, 0, stderr);
  const { server, url } = await serveFolder(folder, { port: 0 });
  t.after(() => server.close());
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(url);
  assert.deepEqual(errors, []);
  assert.deepEqual(await page.evaluate(() => window.results), {
    called: 3628800,
    stdout: '120\n',
    exitCode: 0,
    written: '24\n',
    fault: 70,
  });
});
