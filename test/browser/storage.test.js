import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bkit, usePlayground } from './support/playground.js';

const open = usePlayground();
const MINE = bkit('print("mine");');
const THEIRS = bkit('print("theirs ✓");');

/** A user with a draft, who then opens another's link. */
async function withLinkOpened(t) {
  const teacher = await open(t);
  await teacher.write(THEIRS);
  const link = await teacher.share();
  const site = await open(t);
  await site.write(MINE);
  await site.page.goto(link);
  await site.shows('#notice', 'shared program');
  assert.equal(await site.lines(), THEIRS);
  return site;
}

test('a link carries the language, the source and the input, and opening it runs nothing', async (t) => {
  const teacher = await open(t);
  const source = '// <b>ünï</b> 🌍\n';
  await teacher.choose('Kazm');
  await teacher.write(source);
  await teacher.input.fill('1 2\n3');
  const { hash } = new URL(await teacher.share());
  assert.match(hash, /^#v1=[\w-]+$/);
  const student = await open(t, { hash });
  assert.equal(await student.lines(), source);
  assert.equal(await student.input.inputValue(), '1 2\n3');
  assert.ok(await student.page.getByRole('radio', { name: 'Kazm' }).isChecked());
  assert.equal(await student.text('#run-status'), 'Not run yet');
  assert.equal(student.page.workers().length, 1);
});

test('a shared program, even edited and reloaded, leaves the draft alone', async (t) => {
  const site = await withLinkOpened(t);
  const edited = bkit('print("edited");');
  await site.write(edited);
  await site.reload();
  assert.equal(await site.lines(), edited);
  await site.press('Back to my draft');
  assert.equal(await site.lines(), MINE);
  assert.equal(new URL(site.page.url()).hash, '');
  await site.page.goBack();
  await site.shows('#notice', 'with your changes');
  assert.equal(await site.lines(), edited);
});

test('a draft that a shared program or examples replace can be had back', async (t) => {
  const site = await withLinkOpened(t);
  await site.press('Make it my draft');
  await site.reload();
  assert.equal(await site.lines(), THEIRS);
  await site.examples.selectOption('Your earlier draft 1');
  assert.equal(await site.lines(), MINE);
  await site.examples.selectOption({ index: 1 });
  await site.examples.selectOption('Your earlier draft 2');
  assert.equal(await site.lines(), THEIRS);
  await site.examples.selectOption('Your earlier draft 1');
  assert.equal(await site.lines(), MINE);
});

test('a damaged or newer link gets a clear message, and the draft', async (t) => {
  const site = await open(t);
  await site.write(MINE);
  const link = await site.share();
  for (const [url, message] of [
    [link.slice(0, -9), 'This link is damaged'],
    [link.replace('#v1=', '#v2='), 'made by a newer playground'],
  ]) {
    await site.page.goto(url);
    await site.shows('[role=alert]', message);
    assert.equal(await site.lines(), MINE);
  }
});

test('a program too large for a link is refused', async (t) => {
  const site = await open(t);
  await site.write('** a line of comment **\n'.repeat(50_000));
  await site.press('Share');
  await site.shows('[role=alert]', 'too large to share');
});

test('each language keeps its draft and input over a reload', async (t) => {
  const site = await open(t);
  await site.write(MINE);
  await site.input.fill('42');
  await site.choose('3KP');
  await site.write('unfinished');
  await site.reload();
  assert.equal(await site.lines(), 'unfinished');
  await site.choose('BKIT');
  assert.equal(await site.lines(), MINE);
  assert.equal(await site.input.inputValue(), '42');
});

test('stored data that makes no sense gives way to an example', async (t) => {
  const site = await open(t);
  await site.page.evaluate(() => {
    localStorage.setItem('lectern.v1.language', '"cobol"');
    localStorage.setItem('lectern.v1.draft.bkit', '{"source":');
    localStorage.setItem('lectern.v1.earlier.bkit', '[null, 7]');
  });
  await site.reload();
  assert.match(await site.lines(), /Function: /);
});

test('where the browser stores nothing, the user is told, and the draft lasts as long as the page', async (t) => {
  const prepare = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  };
  const site = await open(t, { prepare });
  await site.write(MINE);
  await site.shows('[role=alert]', 'save your draft');
  await site.choose('Kazm');
  await site.choose('BKIT');
  assert.equal(await site.lines(), MINE);
});
