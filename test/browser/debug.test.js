import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bkit, DIST, usePlayground } from './support/playground.js';

const open = usePlayground();

const SHIFT = `func shift(int[] b, int i) {
    b.assign(i, b.get(i - 1));
    return i;
}
func main() {
    a[3] = [7, 8, 9];
    cin >> n;
    cout << shift(a[], n);
    cout << "<b>";
    cout << shift(a[], 3);
}
`;

async function opened(t, options, language = 'GojoLink', source = SHIFT) {
  const site = await open(t, options);
  await site.choose(language);
  await site.write(source);
  await site.input.fill('2');
  const all = (selector) => site.page.locator(`#debugger ${selector}`).allTextContents();
  return Object.assign(site, { all, at: (step) => site.shows('#debug-step', `Step ${step} of`) });
}

test('a breakpoint in the gutter follows its line, and the steps draw what they read and wrote', async (t) => {
  const site = await opened(t);
  await site.page.locator('.cm-lineNumbers .cm-gutterElement', { hasText: /^2$/ }).click();
  await site.editor.press('ControlOrMeta+Home');
  await site.page.keyboard.press('Enter');
  await site.press('Debug');
  await site.shows('#debug-status', 'Line 3 is next');
  assert.deepEqual(await site.all('.frame h3'), ['main line 9', 'shift line 3']);
  await site.press('Step into');
  await site.at(4);
  assert.deepEqual(await site.all('figcaption .name'), ['a, b']);
  assert.deepEqual(
    [await site.all('.cell .value'), await site.all('.cell:has(.read) .index')],
    [['7', '8', '8'], ['1']],
  );
  assert.deepEqual(
    [await site.all('.cell:has(.written) .pointer'), (await site.all('.arrows path')).length],
    [['i'], 2],
  );
  assert.equal(await site.text('.next-step'), '    return i;');
  await site.press('Step back');
  await site.at(3);
  assert.deepEqual(await site.all('.cell .value'), ['7', '8', '9']);
  await site.press('Step out');
  await site.shows('#debug-status', 'shift returned 2. Line 10 is next');
  assert.deepEqual(await site.all('.variable.result .name'), ['shift returned']);
  await site.press('Step over');
  await site.shows('#debug-output', '2<b>');

  await site.editor.press('x');
  await site.shows('#debug-status', 'The program has changed');
  await site.press('Debug');
  await site.shows('#run-status', 'the program has errors');
});

test('by keyboard alone, from the disk, a failed run is explored and the output follows the slider', async (t) => {
  const site = await opened(t, { url: pathToFileURL(`${DIST}/index.html`).href });
  const press = (key) => site.page.keyboard.press(key);
  await site.editor.press('ControlOrMeta+Home');
  for (const key of ['ArrowDown', 'ArrowDown', 'F9', 'Alt+Enter']) await press(key);
  await site.at(4);
  await press('End');
  await site.shows('#debug-remark', 'index 3 is out of range 0..2');
  assert.deepEqual(
    [await site.all('.frame h3'), await site.text('#debug-output')],
    [['main line 10', 'shift line 2'], '2<b>'],
  );
  await press('Shift+F5');
  await site.at(4);
  await press('ArrowRight');
  await site.shows('#debug-status', 'shift returns 2');
  assert.equal(await site.text('#debug-output'), '');
  await press('F10');
  await site.shows('#debug-output', /^2$/);
  await press('Escape');
  assert.equal(await site.page.evaluate(() => document.activeElement.id), 'debug');
  assert.equal(await site.tab('Output').isVisible(), true);
});

test('a run without end can be explored up to a limit, which is stated', async (t) => {
  const source = bkit('Var: n = 0, m[40][40];', 'While True Do', 'n = n + 1;', 'EndWhile.');
  const site = await opened(t, {}, 'BKIT', source);
  await site.press('Debug');
  await site.shows('#debug-remark', /Its first [\d,]+ steps can be explored/);
  await site.page.locator('#debug-slider').fill('1000001');
  await site.at('1,000,001');
  assert.equal((await site.all('.variable:not(.linked) .value'))[0], '500000');
  await site.press('Show rows 5…39');
  await site.press('Show rows 16…39');
  await site.shows('.matrix [scope="row"]', '31');
});

test('on a phone, objects and their copies fit, and the line is in view with them', async (t) => {
  const source = 'class P {\n  int x;\n}\nvoid main() {\n  P p;\n  P q = p;\n  q.x = 5;\n}\n';
  const site = await opened(t, { viewport: { width: 340, height: 640 } }, 'Kazm', source);
  await site.press('Debug');
  await site.at(0);
  for (const step of [1, 2, 3]) await Promise.all([site.press('Step over'), site.at(step)]);
  assert.deepEqual(await site.all('.object .value'), ['0', '5']);
  const overflowing = await site.page.$$eval('html, .bar, .timeline, .diagram, .status-bar', (all) =>
    all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className || box.tagName),
  );
  assert.deepEqual(overflowing, []);
  for (const selector of ['.next-step', '.diagram .written']) {
    const { y } = await site.page.locator(selector).boundingBox();
    assert.ok(y > 0 && y < 640, selector);
  }
});

test('a closing brace stops, and a breakpoint that cannot is drawn hollow', async (t) => {
  const site = await opened(t, {}, 'Kazm', 'int g = 1;\nvoid main() {\n  {\n    int a = g;\n  }\n}\n');
  for (const line of [/^1$/, /^5$/])
    await site.page.locator('.cm-lineNumbers .cm-gutterElement', { hasText: line }).click();
  await site.press('Debug');
  await site.shows('#debug-status', 'Line 5 is next');
  assert.deepEqual(await site.all('.frame.running .name'), ['a']);
  const count = (selector) => site.page.locator(selector).count();
  assert.deepEqual([await count('.breakpoint'), await count('.breakpoint.unplaced')], [2, 1]);
  await site.editor.press('x');
  await site.shows('#debug-status', 'The program has changed');
  assert.equal(await count('.breakpoint.unplaced'), 0);
});

test('Run lists the calls behind an error', async (t) => {
  const site = await opened(t);
  assert.equal(await site.run(), '2<b>');
  await site.shows('#output-remarks .report', 'note: in `shift`, called from `main` on line 10');
  assert.equal(await site.page.locator('#output-remarks .report').count(), 1);
});
