import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { LANGUAGES } from '#lib/languages/registry.js';
import { fixtures } from '../support/fixtures.js';
import { bkit, DIST, usePlayground } from './support/playground.js';

const open = usePlayground();
const DRAFT = 'lectern.v1.draft.';

for (const [language, { title }] of Object.entries(LANGUAGES)) {
  test(`every ${title} example is coloured, and prints what its fixture expects`, async (t) => {
    const examples = fixtures().filter((fixture) => fixture.language === language && fixture.folder === 'examples');
    assert.notEqual(examples.length, 0);
    const site = await open(t);
    await site.choose(title);
    for (const [n, { path, expected }] of examples.entries()) {
      await site.examples.selectOption({ index: n + 1 });
      await site.page.locator('#editor .colour-keyword').first().waitFor();
      assert.equal(await site.input.inputValue(), expected.input, path);
      assert.equal((await site.run()).replace(/\n$/, ''), expected.output, path);
      assert.match(await site.text('#run-status'), new RegExp(`exit code ${expected.exitCode} `), path);
      assert.doesNotMatch(await site.page.evaluate((key) => localStorage[key], DRAFT + language), / (in|out)put: /);
    }
  });
}

test('Ctrl+Enter runs the program on the input, and adds no line to it', async (t) => {
  const site = await open(t);
  const source = bkit('printStrLn(read());');
  await site.input.fill('héllo 🌍\n');
  await site.write(source);
  await site.tab('Tokens').click();
  await site.editor.press('Control+Enter');
  await site.shows('#run-status', 'Finished with exit code 0');
  assert.equal(await site.page.locator('#output').innerText(), 'héllo 🌍\n');
  assert.equal(await site.lines(), source);
});

test('output streams in during an endless loop, which Stop ends', async (t) => {
  const site = await open(t);
  await site.write(bkit('printStrLn("started");', 'While True Do EndWhile.'));
  await site.press('Run');
  await site.shows('#output', 'started');
  assert.equal(await site.text('#run-status'), 'Running…');
  const closed = site.page.workers().at(-1).waitForEvent('close');
  await site.press('Stop');
  await closed;
  assert.equal(await site.text('#run-status'), 'Stopped');
  assert.equal(await site.text('#output'), 'started\n');
  await site.write(bkit('print("again");'));
  assert.equal(await site.run(), 'again');
});

for (const [shape, call] of [
  ['lines', 'printStrLn'],
  ['one line', 'print'],
]) {
  test(`an endless flood of output in ${shape} leaves the page usable`, async (t) => {
    const site = await open(t);
    await site.write(bkit(`While True Do ${call}("flood "); EndWhile.`));
    await site.press('Run');
    await site.shows('#output .gap', /\d,\d{3},\d{3} characters not shown/);
    await site.input.fill('still typing');
    await site.editor.press('Control+Shift+Enter');
    assert.equal(await site.text('#run-status'), 'Stopped');
    assert.ok((await site.text('#output')).length < 300_000);
  });
}

test('a long output keeps its start and its end, and counts what is left out', async (t) => {
  const site = await open(t);
  await site.write(bkit('Var: i;', 'For (i = 100000, i < 120000, 1) Do printStrLn(string_of_int(i)); EndFor.'));
  const numbers = (from, length) => Array.from({ length }, (_, n) => `${from + n}\n`).join('');
  assert.equal(await site.run(), `${numbers(100000, 5000)}104,300 characters not shown${numbers(119900, 100)}`);
});

test('a run-time error leads to its line', async (t) => {
  const site = await open(t);
  await site.write(bkit('Var: zero = 0;', 'print("before");', 'zero = 1 \\ zero;'));
  assert.equal(await site.run(), 'before');
  await site.shows('.report', /main\.bkit:5:\d+: error\[division-by-zero\]/);
  assert.equal(await site.text('.faulty-line'), '  zero = 1 \\ zero;');
  await site.press('Go to line 5');
  assert.match(await site.text('#cursor-place'), /^5:/);
  assert.ok(await site.editor.evaluate((editor) => editor === document.activeElement));
});

test('endless recursion is a run-time error', async (t) => {
  const site = await open(t);
  await site.write(
    `Function: f\nParameter: n\nBody:\n  Return 1 + f(n + 1) * f(n);\nEndBody.\n${bkit('print(string_of_int(f(0)));')}`,
  );
  await site.run();
  await site.shows('.report', /stack overflow in `f`/);
  await site.shows('.report > p', /^note: a browser allows/);
});

test('a program with errors is not run', async (t) => {
  const site = await open(t);
  await site.write(bkit('print("never");', 'missing = 1;'));
  assert.equal(await site.run(), '');
  await site.shows('.report', 'main.bkit:4:3: error[undeclared-name]');
});

/** A statement inside `depth` blocks that sets `n` to 1 inside `depth` parentheses. */
const nested = (depth) =>
  `${'If n == 0 Then '.repeat(depth)}n = ${'('.repeat(depth)}1${')'.repeat(depth)}; ${'EndIf. '.repeat(depth)}`;

test("deep nesting and long chains fit in a worker's stack", async (t) => {
  const site = await open(t);
  const chain = Array(1000).fill('n').join(' + ');
  await site.write(bkit('Var: n = 0;', nested(100), `print(string_of_int(${chain}));`));
  assert.equal(await site.run(), '1000');
});

test("nesting that may outgrow a worker's stack runs or is refused clearly, and the compiler goes on", async (t) => {
  const site = await open(t);
  await site.write(bkit('Var: n = 0;', nested(250), 'print(string_of_int(n));'));
  await site.run();
  assert.match(
    (await site.text('#output')) + (await site.text('#output-remarks')),
    /^1$|nests too deeply for a browser/,
  );
  await site.write(bkit('print("well");'));
  assert.equal(await site.run(), 'well');
});

test('HTML in a program, its output and its errors stays text', async (t) => {
  const site = await open(t);
  const html = '<b id=made>bold</b><img src=x>&amp;';
  const count = () => site.page.locator('#made, main img[src]').count();
  await site.input.fill(html);
  await site.write(bkit(`print("${html}");`, 'print(string_of_int(int_of_string(read())));'));
  assert.equal(await site.run(), html);
  await site.shows('.report', '<b id=made>');
  assert.equal(await count(), 0);
  for (const name of ['JavaScript', 'Tokens', 'AST', 'IR', 'Course']) {
    await site.tab(name).click();
    await site.shows('#listing', 'b id=made>bold');
    assert.equal(await count(), 0, name);
  }
  await site.write(bkit(`Var: "${html}";`));
  await site.tab('Output').click();
  await site.run();
  await site.shows('.report', html);
  await site.shows('#problem-summary', 'error');
  assert.equal(await count(), 0);
});

test('the site works straight from the disk', async (t) => {
  const site = await open(t, { url: pathToFileURL(join(DIST, 'index.html')).href });
  await site.write(bkit('print("no server");'));
  assert.equal(await site.run(), 'no server');
});
