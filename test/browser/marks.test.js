// The pages that grading writes, opened as files. With SCREENSHOTS set to a folder, it saves pictures of them there.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compilerUpTo, graded, LINUX, numberTests } from '../support/grading.js';
import { scratch } from '../support/process.js';
import { launchChromium } from './support/chromium.js';

const MARKUP = '<img src=x onerror="document.title=1">';
const COMPILERS = {
  'Ada Example': compilerUpTo(),
  'Bo Example': compilerUpTo(11),
  'Cy Example': compilerUpTo(11),
  'Di Madeup': `grep -q '[37])' "$1" && kill -SEGV $$\n${compilerUpTo()}`,
  'Ed Madeup': `tr -dc 0-9 < "$1"`,
  'Flo Madeup': compilerUpTo(),
  'Gus Sample': 'echo "not implemented" >&2; exit 1',
  'Hal Sample': 'if (',
  'Ida Sample': compilerUpTo(8),
  'Jo Testcase': `grep -q '[37])' "$1" && kill -SEGV $$\n${compilerUpTo(11)}`,
  'Kit Testcase': compilerUpTo(),
};

test("the class's page leads to each student's, and students' text stays text", LINUX, async (t) => {
  const folders = Object.entries(COMPILERS).map(([name, text], n) => [
    `class/${name}_${n + 1}_assignsubmission_file/run.sh`,
    text,
  ]);
  const cwd = scratch(t, {
    ...numberTests(14, 0, 'tests/print'),
    ...numberTests(0, 8, 'tests/errors'),
    ...numberTests(10, 0, 'tests/secret'),
    'tests/secret/lectern-tests.json': '{ "version": 2, "hidden": true, "weight": 8 }',
    ...Object.fromEntries(folders),
    [`odd/${MARKUP}#?/run.sh`]: `echo '</pre>${MARKUP}'; echo '<script>document.title=1</script>' >&2`,
  });
  graded(cwd, '--build', 'sh -n run.sh', '-o', 'out');
  graded(cwd, '--submissions', 'odd', '-o', 'odd-out');

  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1180, height: 700 } });
  const requests = [];
  page.on('request', (request) => request.isNavigationRequest() || requests.push(request.url()));
  const open = (path) => page.goto(pathToFileURL(join(cwd, path)).href);
  const picture = (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, name), fullPage: true });

  await open('out/index.html');
  await picture('class.png');
  assert.equal(await page.locator('.grid tbody tr').count(), 11);
  assert.deepEqual(await page.locator('.spread b').allInnerTexts(), ['2', '', '', '', '', '', '', '4', '', '5']);
  assert.match(await page.locator('#causes tr').first().innerText(), /Wrong output.*4 students/s);
  const row = page.locator('.grid tr', { hasText: 'Bo Example' });
  assert.equal(await row.locator('.f').count(), 3);
  await row.locator('.f a').first().click();
  await page.waitForURL(/bo-example-2/);
  assert.equal(await page.locator('#mark').innerText(), '27 / 30');
  assert.match(await page.locator(':target').innerText(), /pass12/);
  assert.match(await page.locator('main').innerText(), /expected: 12\nactual: +0/);
  assert.doesNotMatch(await page.content(), /secret|Ada/);
  await picture('student.png');
  await open('out/students/hal-sample-8.html');
  assert.match(await page.locator('.notice').innerText(), /Did not build.*syntax error/is);

  await page.setViewportSize({ width: 380, height: 700 });
  await open('odd-out/index.html');
  for (const isIndex of [true, false]) {
    assert.ok((await page.locator('main').textContent()).includes(MARKUP));
    assert.equal(await page.locator('img, script').count(), 0);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    if (isIndex) await Promise.all([page.waitForURL(/students/), page.locator('.grid th a').click()]);
  }
  assert.deepEqual(requests, []);
});
