import assert from 'node:assert/strict';
import { test } from 'node:test';
import { courseReport, transpile } from 'lectern-js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { bkit, usePlayground } from './support/playground.js';

const open = usePlayground();
const SOURCE = bkit('Var: total = 40; ** a sum **', 'total = total + 2;', 'print("done");');

const texts = (site, selector) => site.page.locator(`#editor ${selector}`).allTextContents();
const row = (site, text) => site.page.locator('#listing .cm-line', { hasText: text }).first();

test("the language's own lexer colours the text", async (t) => {
  const site = await open(t);
  await site.write(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`);
  await site.shows('#editor .colour-comment', /^\*\* a sum \*\*$/);
  assert.deepEqual(await texts(site, '.colour-keyword'), ['Function', 'Body', 'Var', 'EndBody']);
  assert.deepEqual(await texts(site, '.colour-number'), ['40', '2']);
  assert.deepEqual(await texts(site, '.colour-string'), ['"done"']);
  assert.deepEqual(await texts(site, '.colour-call'), ['print']);
});

test('a character that was lost in decoding is an error outside a comment', async (t) => {
  const site = await open(t);
  await site.write(bkit('** Say\uFFFD **', 'print("Say\uFFFD");'));
  await site.shows('.cm-lintRange-error', /^\uFFFD$/);
  assert.equal(await site.text('#problem-summary'), '1 error');
});

test('an error is underlined as one types, with its hint, until it is fixed', async (t) => {
  const site = await open(t);
  await site.write(SOURCE);
  await site.page.keyboard.press('ArrowUp');
  await site.page.keyboard.type('print("🌍"); totl = 1; ');
  await site.shows('.cm-lintRange-error', /^totl$/);
  assert.equal(await site.text('#problem-summary'), '1 error');
  await site.pointAt('totl');
  await site.shows('.cm-tooltip', /Hint: .*total/);
  await site.page.keyboard.press('Control+Home');
  await site.page.locator('#problems button.problem').click();
  await site.page.keyboard.press('Shift+Control+ArrowRight');
  await site.page.keyboard.type('total');
  await site.shows('#problem-summary', 'No problems');
  assert.deepEqual(await texts(site, '.cm-lintRange-error'), []);
});

test('a fix is a button, and one step to undo', async (t) => {
  const site = await open(t);
  await site.write(bkit('Var: r = 0.5;', 'print("🌍"); r = r * r;'));
  await site.page.getByRole('button', { name: 'Fix: write r *. r' }).click();
  await site.shows('#problem-summary', 'No problems');
  assert.match(await site.text('#editor .cm-content'), /r = r \*\. r;/);
  await site.page.keyboard.press('Control+z');
  await site.shows('#problem-summary', '1 error');
});

test('a warning is underlined', async (t) => {
  const site = await open(t);
  await site.write(bkit('Return;', 'print("late");'));
  await site.shows('.cm-lintRange-warning', 'late');
  assert.equal(await site.text('#problem-summary'), '1 warning');
});

test('the inferred type shows on hover, and for the name at the cursor', async (t) => {
  const site = await open(t);
  await site.write(bkit('Var: ratio;', 'ratio = 0.5;'));
  await site.pointAt('ratio');
  await site.shows('.type-tooltip', 'ratio: float');
  await site.page.mouse.down();
  await site.page.mouse.up();
  await site.shows('#cursor-type', 'ratio: float');
});

test('pointing at a token, a node or a line of IR or JavaScript highlights its source', async (t) => {
  const site = await open(t);
  await site.write(SOURCE);
  await site.shows('#editor .colour-comment', 'a sum');
  for (const [tab, line, source] of [
    ['Tokens', /int-literal +40/, '40'],
    ['AST', 'Binary operator="+"', 'total + 2'],
    ['IR', /^4:3 /, 'total = total + 2;'],
    ['JavaScript', '"done"', 'print("done");'],
  ]) {
    await site.tab(tab).click();
    await row(site, line).hover();
    assert.equal((await texts(site, '.pointed')).join(''), source);
    await site.page.mouse.move(0, 0);
    assert.deepEqual(await texts(site, '.pointed'), []);
  }
});

for (const { title } of Object.values(LANGUAGES)) {
  test(`${title} has types on hover, and every view`, async (t) => {
    const site = await open(t);
    await site.choose(title);
    const name = site.page.locator('#editor .colour-call').first();
    await name.hover();
    await site.shows('.type-tooltip', `${await name.textContent()}(`);
    for (const [tab, text] of [
      ['JavaScript', 'function $program()'],
      ['Tokens', /\d+:\d+ +keyword/],
      ['AST', /Program.* \d+:\d+-\d+:\d+/],
      ['IR', /\d+:\d+ +function /],
    ]) {
      await site.tab(tab).click();
      await row(site, text).waitFor();
    }
  });
}

test('a resting pointer keeps its highlight through an edit that leaves the listing as it was', async (t) => {
  const site = await open(t);
  await site.tab('Tokens').click();
  await site.write(SOURCE);
  await row(site, /int-literal +40/).hover();
  await site.page.keyboard.type(' ');
  await site.shows('#editor .pointed', '40');
});

test('the keyboard points too', async (t) => {
  const site = await open(t);
  await site.write(SOURCE);
  await site.tab('Tokens').click();
  await row(site, /int-literal +40/).waitFor();
  for (const key of ['Tab', 'Tab', 'ArrowDown', 'ArrowDown']) await site.page.keyboard.press(key);
  assert.deepEqual(await texts(site, '.pointed'), ['main']);
});

test('the JavaScript tab holds what the compiler writes, plain or optimised, and follows the edits', async (t) => {
  const source = bkit('printStrLn(string_of_int(42));');
  const site = await open(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  await site.tab('JavaScript').click();
  await site.write(bkit('oops'));
  await site.shows('#view-placeholder', 'once the errors in the program are fixed');
  await site.write(source);
  await site.shows('#listing', '$formatInt(42)');
  const assertCopies = async (plain) => {
    await site.press('Copy');
    await site.shows('#copy-view', 'Copied');
    const { code } = await transpile(source, { language: 'bkit', filename: 'main.bkit', plain });
    assert.equal(await site.page.evaluate(() => navigator.clipboard.readText()), code.trimEnd());
  };
  await assertCopies(true);
  await site.choose('optimised');
  await site.shows('#listing', '$printIntLine(42)');
  await assertCopies(false);
});

test("the course's reports are offered for BKIT only", async (t) => {
  const site = await open(t);
  const source = bkit('missing = 1;');
  await site.write(source);
  await site.tab('Course').click();
  for (const stage of ['lex', 'parse', 'ast', 'check', 'honours']) {
    await site.choose(stage);
    await site.shows('#listing', courseReport(source, stage));
  }
  await site.choose('Kazm');
  assert.equal(await site.tab('Course').count(), 0);
  assert.equal(await site.tab('Output').getAttribute('aria-selected'), 'true');
});

test('a long program is coloured and listed to its end, with only the lines in view drawn', async (t) => {
  const site = await open(t);
  await site.write(bkit('Var: n = 0;', 'n = n + 1;\n'.repeat(20_000), 'n = 777;'));
  await site.shows('#editor .colour-number', '777');
  await site.tab('Tokens').click();
  await row(site, /identifier +n$/).waitFor();
  await site.page.getByRole('textbox', { name: 'Tokens' }).press('Control+End');
  await row(site, '777').waitFor();
  assert.ok((await site.page.locator('.cm-line').count()) < 1000);
});
