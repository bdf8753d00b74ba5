import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bkit, usePlayground } from './support/playground.js';

const open = usePlayground();

const focused = ({ page }) => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);

test('Tab reaches every control, and Escape lets it leave the editor', async (t) => {
  const site = await open(t);
  await site.page.getByRole('radio', { name: 'BKIT' }).focus();
  const stops = [];
  for (const keys of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Escape Tab', 'Tab', 'Tab']) {
    for (const key of keys.split(' ')) await site.page.keyboard.press(key);
    stops.push(await focused(site));
  }
  assert.deepEqual(stops, [
    'share',
    'examples',
    'format',
    'debug',
    'run',
    'Program',
    'tab-output',
    'output-scroller',
    'input',
  ]);
});

test('arrows, Home and End move through the tabs, and the panel is named after its tab', async (t) => {
  const site = await open(t);
  await site.tab('Output').focus();
  for (const [key, name] of [
    ['ArrowRight', 'JavaScript'],
    ['End', 'Course'],
    ['ArrowRight', 'Output'],
    ['ArrowLeft', 'Course'],
    ['Home', 'Output'],
  ]) {
    await site.page.keyboard.press(key);
    assert.equal(await focused(site), `tab-${name.toLowerCase()}`);
    assert.equal(await site.page.getByRole('tab', { selected: true }).textContent(), name);
    assert.equal(await site.page.getByRole('tabpanel', { name }).count(), 1);
  }
});

test('nothing overflows a narrow phone, and Run brings the output into view', async (t) => {
  const site = await open(t, { viewport: { width: 340, height: 640 } });
  await site.write(bkit(`print("${'wide '.repeat(50)}");`));
  await site.run();
  const { y } = await site.page.locator('#output').boundingBox();
  assert.ok(y > 0 && y < 600);
  for (const tab of ['Output', 'Course']) {
    await site.tab(tab).click();
    const overflowing = await site.page.$$eval('html, header, .bar, .tabs, .status-bar', (all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className || box.tagName),
    );
    assert.deepEqual(overflowing, []);
  }
});

/** The contrast ratio that WCAG defines, of two colours written `#rgb` or `#rrggbb`. */
function contrast(...colours) {
  const [darker, lighter] = colours
    .map((colour) => {
      const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
      const channels = digits.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16) / 255);
      const [r, g, b] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
      return 0.2126 * r + 0.7152 * g + 0.0722 * b;
    })
    .sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

for (const colorScheme of ['light', 'dark']) {
  test(`every text colour of the ${colorScheme} theme has a contrast of 4.5:1`, async (t) => {
    const { page } = await open(t, { colorScheme });
    const colour = (name) => page.$eval('html', (root, n) => getComputedStyle(root).getPropertyValue(`--${n}`), name);
    const inks = ['text', 'muted', 'accent', 'success', 'warning', 'error', 'keyword', 'number', 'string', 'call'];
    const pairs = ['page', 'surface', 'raised', 'highlight'].flatMap((paper) => inks.map((ink) => [ink, paper]));
    for (const [ink, paper] of [...pairs, ['on-accent', 'accent']]) {
      assert.ok(contrast(await colour(ink), await colour(paper)) >= 4.5, `${ink} on ${paper}`);
    }
    assert.equal(contrast(await colour('surface'), '#fff') > 10, colorScheme === 'dark');
  });
}
