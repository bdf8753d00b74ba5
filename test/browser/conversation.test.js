// What an app in a page can do, with a module and with the library. The server sends no special headers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GAME } from '../support/conversation.js';
import { compiled } from '../support/modules.js';
import { openWithLibrary } from './support/page.js';
import { usePlayground } from './support/playground.js';

const DEEP = `int sum(int n) {
  if (n == 0) { return 0; }
  int rest = sum(n - 1);
  if (rest < 0) { println(rest); }
  return rest + n;
}
void main() { println(sum(1000000)); }
`;
const SUM = '500000500000\n';

const PAGE = `<!doctype html>
<link rel="icon" href="data:,">
<pre></pre>
<form><input aria-label="Answer" disabled></form>
<script src="lectern.js"></script>
<script type="module">
  import game from './game.js';
  import deep from './deep.js';
  const [log, form, field] = ['pre', 'form', 'input'].map((name) => document.querySelector(name));
  const write = (text) => log.append(text);
  const read = () => new Promise((give) => {
    field.disabled = false;
    form.onsubmit = () => {
      write(field.value + '\\n');
      give(field.value);
      Object.assign(field, { value: '', disabled: true });
      return false;
    };
  });
  const library = (limits) => (source, streams) => lectern.run(source, { language: 'kazm', ...limits, ...streams });
  window.app = { read, write, game, deep, library };
</script>`;

async function openApp(t) {
  const [game, deep] = await Promise.all([GAME, DEEP].map((source) => compiled('kazm', { format: 'esm' }, source)));
  const page = await openWithLibrary(t, { 'index.html': PAGE, 'game.js': game.code, 'deep.js': deep.code });
  assert.equal(await page.evaluate(() => crossOriginIsolated), false);
  return page;
}

test('a guessing game talks through an input field', async (t) => {
  const page = await openApp(t);
  const ways = [
    () => app.game.run({ read: app.read, write: app.write }),
    (source) => app.library()(source, { read: app.read, write: app.write }),
    (source) => app.library({ timeout: 1000 })(source, { read: app.read, write: app.write }),
  ];
  for (const way of ways) {
    await page.reload();
    const ended = page.evaluate(way, GAME);
    let shown = '';
    for (const [guess, reply] of [
      ['50', 'Lower.'],
      ['25', 'Higher.'],
      ['37', 'Right in 3.'],
    ]) {
      await page.getByLabel('Answer').fill(guess);
      assert.equal(await page.locator('pre').textContent(), `${shown}Guess: `);
      // Together the waits are longer than the timeout.
      if (way === ways.at(-1)) await page.waitForTimeout(500);
      await page.getByLabel('Answer').press('Enter');
      shown += `Guess: ${guess}\n${reply}\n`;
    }
    assert.equal((await ended).exitCode, 0);
    assert.equal(await page.locator('pre').textContent(), shown);
  }

  const spin = async () => {
    const source = 'void main() { print(read_int()); while (true) {} }';
    const { stdout, diagnostics } = await app.library({ timeout: 500 })(source, { read: async () => '7' });
    return [stdout, diagnostics[0].code];
  };
  assert.deepEqual(await page.evaluate(spin), ['7', 'time-limit']);
  const leave = (source) =>
    app
      .library({ timeout: 60_000 })(source, { read: () => Promise.reject('left') })
      .catch((reason) => reason);
  assert.equal(await page.evaluate(leave, GAME), 'left');
});

test('a page recurses a million deep', async (t) => {
  const page = await openApp(t);
  const outputs = async (source) =>
    [app.deep.run(), await app.library()(source), await app.library({ timeout: 60_000 })(source)].map(
      ({ stdout }) => stdout,
    );
  assert.deepEqual(await page.evaluate(outputs, DEEP), [SUM, SUM, SUM]);
});

const openPlayground = usePlayground();

test('so does the playground, where runaway recursion that copies ends without harm', async (t) => {
  const site = await openPlayground(t);
  await site.choose('Kazm');
  await site.write(DEEP);
  assert.equal(await site.run(), SUM);
  await site.write('int f(String s) { return f(s.concat("a")) % 3 + s.length; }\nvoid main() { print(f("")); }');
  await site.press('Run');
  await site.shows('body', 'stack overflow in');
});
