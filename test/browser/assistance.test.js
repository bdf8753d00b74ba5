import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bkit, DIST, usePlayground } from './support/playground.js';

const open = usePlayground();
const SOURCE = bkit('Var: total = 40, half = 0.5;', 'total = total + 2;');

/** Writes a program, and puts the cursor on a line and a column. */
async function writeAt(site, source, line, column) {
  await site.write(source);
  await site.checked();
  await site.page.keyboard.press('Control+Home');
  for (let n = 1; n < line; n++) await site.page.keyboard.press('ArrowDown');
  for (let n = 1; n < column; n++) await site.page.keyboard.press('ArrowRight');
}

for (const [where, url] of Object.entries({ server: undefined, disk: pathToFileURL(join(DIST, 'index.html')).href })) {
  test(`completion is loaded from the ${where} on demand, and works on an unfinished line`, async (t) => {
    const site = await open(t, { url });
    assert.equal(await site.page.locator('script').count(), 1);
    await writeAt(site, bkit('Var: total = 40;', ''), 4, 3);
    await site.page.locator('[aria-autocomplete=list]').waitFor();
    await site.page.keyboard.type('print(tot');
    await site.shows('.cm-tooltip-autocomplete [aria-selected]', /^totalint$/);
    await site.page.getByRole('option', { name: 'total' }).click();
    await site.shows('#editor .cm-line', 'print(total');

    await site.choose('Kazm');
    await site.write('class P { int across; }\nP p;\n');
    await site.page.keyboard.type('p.');
    await site.shows('.cm-tooltip-autocomplete', /^acrossint$/);
  });
}

test('F12 and Ctrl+click go to the definition', async (t) => {
  const site = await open(t);
  await writeAt(site, `${SOURCE}Function: last Body: main(); EndBody.`, 4, 4);
  await site.page.keyboard.press('F12');
  await site.shows('#cursor-place', '3:8');
  await site.page.locator('#editor .colour-call', { hasText: 'main' }).click({ modifiers: ['ControlOrMeta'] });
  await site.shows('#cursor-place', '1:11');
  await site.page.keyboard.press('Home');
  await site.page.keyboard.press('F12');
  await site.shows('.bubble', 'There is no declaration to go to.');
});

test('rename says why it refuses a name, takes another, and is undone in one step', async (t) => {
  const site = await open(t);
  await writeAt(site, SOURCE, 4, 4);
  await site.page.keyboard.press('F2');
  await site.page.getByRole('textbox', { name: 'New name' }).waitFor();
  await site.page.keyboard.type('half\n');
  await site.shows('.bubble', 'Cannot rename: half is already declared on line 3.');
  await site.page.keyboard.type('Way\n');
  await site.shows('#editor .cm-line', 'halfWay = halfWay + 2;');
  assert.equal(await site.lines(), SOURCE.replaceAll('total', 'halfWay'));
  await site.page.keyboard.press('ControlOrMeta+z');
  assert.equal(await site.lines(), SOURCE);
});

test('inferred types are shown as hints, which are no part of the text', async (t) => {
  const site = await open(t);
  await site.write(SOURCE);
  await site.page.locator('.cm-line', { hasText: 'half' }).locator('.inlay-hint').nth(1).waitFor();
  const labels = await site.page.locator('.inlay-hint').evaluateAll((all) => all.map((hint) => hint.dataset.label));
  assert.deepEqual(labels, [' → void', ': int', ': float']);
  assert.equal(await site.lines(), SOURCE);
});

test('Format lays the program out and keeps the cursor, or says why not', async (t) => {
  const site = await open(t);
  await writeAt(site, 'Function:main Body:printLn( );EndBody.', 1, 23);
  await site.press('Format');
  await site.shows('#cursor-place', '3:12');
  assert.equal(await site.lines(), 'Function: main\n    Body:\n        printLn();\n    EndBody.\n');
  await site.page.keyboard.type('+(');
  await site.page.keyboard.press('Shift+Alt+F');
  await site.shows('.bubble', 'A program with syntax errors cannot be formatted.');
});
